import { expect, test } from "@playwright/test";
import { approve, createFirm, getLink } from "./support/advisor";
import { answerComparisons, answerOpening, openOnPhone } from "./support/client";
import { downloadReport } from "./support/report";
import { checkScreen } from "./support/screen";

const [ANN, BO] = ["Ann Sample", "Bo Sample"];

const ACCOUNTS = [
  {
    name: "IRA",
    type: "taxDeferred",
    owner: ANN,
    positions: ["VOO,S&P 500 ETF,500000,200000", "BND,Total Bond Market ETF,200000,210000"],
  },
  { name: "Roth", type: "taxFree", owner: BO, positions: ["VTTVX,Target 2025,200000,120000"] },
  {
    name: "Brokerage",
    type: "taxable",
    owner: "Both",
    positions: ["ACME,Acme Corp,300000,60000", "VOO,S&P 500 ETF,150000,90000", "Cash,Cash,50000,"],
  },
];

test("a couple with three accounts goes from their links to one signed report", async ({
  page,
  browser,
}) => {
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  await createFirm(page);
  await page.goto("/households/new");
  await page.getByLabel("Name").first().fill(ANN);
  await page.getByLabel("Name").last().fill(BO);
  await press("Add household");
  await page.waitForURL(/\/clients\//);
  const client = page.url();

  for (const { name, type, owner, positions } of ACCOUNTS) {
    await page.getByText("Add an account").click();
    await page.getByLabel("Account name").fill(name);
    await page.getByLabel("Type", { exact: true }).selectOption(type);
    await page.getByLabel("Owner").selectOption({ label: owner });
    await press("Add account");
    const buffer = Buffer.from(
      ["Symbol,Description,Market value,Cost basis", ...positions].join("\n"),
    );
    await page
      .getByLabel("Read a positions file")
      .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });
    await expect(page.getByLabel("Symbol")).toHaveCount(positions.length);
    await press("Save holdings");
    await expect(page.getByText("Saved.")).toBeVisible();
    await page.goto(client);
  }
  await expect(page.getByLabel("Amount")).toHaveValue(/^1,?400,?000$/);
  await checkScreen(page, "couple-accounts");
  await press("Open session");
  await page.waitForURL(/\/sessions\//);
  const session = page.url();

  for (const [name, age, aversion] of [
    [ANN, "61", 6],
    [BO, "58", 3],
  ]) {
    const link = await getLink(page.locator("section", { hasText: `Survey for ${name}` }));
    const phone = await openOnPhone(browser, link);
    await answerOpening(phone, { age });
    await answerComparisons(phone, aversion, 1_400_000);
  }

  await page.goto(`${session}/compare`);
  const tradesIn = (account) => page.getByRole("table", { name: `Buys and sells in ${account}` });
  await expect(tradesIn("Brokerage").getByRole("row", { name: /ACME/ })).toContainText("+$240,000");
  await expect(tradesIn("IRA").getByRole("columnheader")).toHaveCount(4);
  await page.getByText("Cap the gains").click();
  await page.getByLabel("Cap on gains").fill("40,000");
  await press("Work out the trades again");
  await expect(page.getByText(/\$250,000 of ACME stays unsold/)).toBeVisible();
  await checkScreen(page, "couple-capped");

  await press("Keep a position");
  await press("Work out the mix again");
  await expect(page.getByText("Keeping $300,000 of ACME")).toBeVisible();
  await expect(page.getByText(/stays unsold/)).toBeHidden();

  await page.goto(`${session}/plan`);
  for (const [name, retires, pension] of [
    [ANN, "65", "2,800"],
    [BO, "62", "2,000"],
  ]) {
    const partner = page.getByRole("group", { name });
    await partner.getByLabel("Retires at").fill(retires);
    await partner.getByLabel("Pension a month").fill(pension);
    await partner.getByLabel("Pension from").fill("67");
  }
  await page.getByLabel("Spends a month").fill("9,000");
  await press("Save the plan");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await expect(
    page.getByRole("status").filter({ hasText: "$9,000 a month after tax" }),
  ).toBeVisible();

  await page.goto(session);
  await approve(page);
  const report = await downloadReport(page, "couple-report");
  expect(report).toContain("$1,400,000");
  expect(report).toContain("You keep ACME (21%)");
  expect(report).toContain("No money moves between your 3 accounts");
  expect(report).toContain(`IRA (${ANN})`);
  // The pensions leave over 50,000 a year to find, which one account alone would almost never meet.
  expect(Number(/reaching your goal\D*(\d+) in 100/i.exec(report)[1])).toBeGreaterThan(20);
});
