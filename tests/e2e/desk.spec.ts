import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { addTwoAssetMarket, approve, createFirm } from "./support/advisor";
import { answerComparisons, answerOpening, openOnPhone, shareOf } from "./support/client";
import { downloadReport } from "./support/report";
import { checkScreen } from "./support/screen";

const NAME = "Zoë Łukasiewicz (sample)";

const tab = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function addModel(page, name, shares) {
  await page.getByLabel("Name").fill(name);
  for (const [k, share] of shares.entries()) await page.getByLabel(/, %$/).nth(k).fill(share);
  await press(page, "Save model");
  await expect(page.getByRole("button", { name: `Remove ${name}` })).toBeVisible();
  await expect(page.getByLabel("Name")).toBeEmpty();
}

test("from the self-service link to an approved report, and on to erasure", async ({
  page,
  browser,
}) => {
  await createFirm(page);
  await addTwoAssetMarket(page);
  await page.goto("/settings/intake");
  await press(page, "Switch on");
  const link = await page.getByLabel("Public link").inputValue();
  await checkScreen(page, "settings-intake");
  const phone = await openOnPhone(browser, link);

  await test.step("a prospect takes the survey", async () => {
    await phone.getByLabel("Your name").fill(NAME);
    await phone.getByLabel("Email").fill("zoe@example.com");
    await phone.getByLabel("Amount to invest").fill("250,000");
    await press(phone, "Begin the survey");
    await expect(phone.getByText("Tick the box to go on.")).toBeVisible();
    await checkScreen(phone, "self-service");
    await phone.getByLabel("I agree").check();
    await press(phone, "Begin the survey");
    await answerOpening(phone, { bearableLoss: "0.3" });
    await answerComparisons(phone, 4);
    await expect(phone.getByText("Not yet reviewed.")).toBeVisible();
  });

  await test.step("the firm adds its models", async () => {
    await tab(page, "Markets");
    await page.getByRole("link", { name: "since 1926" }).click();
    await tab(page, "Model portfolios");
    await page.getByRole("link", { name: "Enter it by asset instead" }).click();
    await page.waitForURL(/assets/);
    await addModel(page, "Careful", ["15", "35", "50"]);
    await addModel(page, "Balanced", ["50", "50", "0"]);
    await addModel(page, "All stocks", ["100", "0", "0"]);
    await checkScreen(page, "market-models");
  });

  await tab(page, "Dashboard");
  await page.getByRole("link", { name: NAME }).click();
  await page.waitForURL(/sessions/);
  const session = page.url();

  await test.step("the advisor compares it with a broker's positions", async () => {
    await tab(page, "Compare");
    await expect(page.getByText("The best model is Balanced.")).toBeVisible();
    await page
      .getByLabel("Read a positions file")
      .setInputFiles("tests/fixtures/holdings/positions-with-total.csv");
    await page
      .getByRole("group", { name: "OAK" })
      .getByLabel("Counts as")
      .selectOption("US stocks");
    await page.getByRole("group", { name: "OAK" }).getByLabel("Value").fill("246,000");
    await page.getByRole("group", { name: "Cash" }).getByLabel("Counts as").selectOption("Cash");
    await press(page, "Save holdings");
    await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
    await expect(page.getByText(/ELM .*is counted by what its name suggests/)).toBeVisible();
    await expect(
      page.getByText(/Keeping the current holdings suits .* less well, .* fee of \$/),
    ).toBeVisible();
    await expect(page.getByRole("row", { name: /OAK.*Sell (all )?\$/ })).toBeVisible();
    await checkScreen(page, "session-compare");
  });

  await test.step("second opinions", async () => {
    await tab(page, "Proposal");
    await tab(page, "Second opinions");
    await expect(page.getByRole("figure")).toHaveCount(4);
    await expect(page.getByRole("row", { name: /Harrell/ })).toBeVisible();
    await checkScreen(page, "session-opinions");
  });

  await test.step("a bound shows its cost at once, and is applied", async () => {
    await tab(page, "Adjust");
    await page.getByRole("group", { name: "US stocks" }).getByLabel("Most").fill("30");
    await expect(page.getByText(/this mix suits .* less well, .* fee of \$/)).toBeVisible();
    await checkScreen(page, "session-adjust");
    await press(page, "Use these bounds");
    await page.waitForURL(session);
    expect(await shareOf(page, "US stocks")).toBe(30);
    await phone.reload();
    expect(await shareOf(phone, "US stocks")).toBeGreaterThan(30);
  });

  await test.step("approval, acknowledgement and the report", async () => {
    await approve(page);
    const report = await downloadReport(page, "report");
    for (const words of [
      NAME,
      "Harbour Advice",
      "US stocks 30.0% $75,000",
      "hypothetical",
      "Balanced",
    ]) {
      expect(report).toContain(words);
    }
    await phone.reload();
    expect(await shareOf(phone, "US stocks")).toBe(30);
    await press(phone, "I have read this recommendation");
    await expect(phone.getByText("You acknowledged it")).toBeVisible();
    await checkScreen(phone, "survey-approved");
    await page.reload();
    await expect(page.getByText("They have acknowledged it.")).toBeVisible();
    await checkScreen(page, "session-approved");
  });

  await test.step("an override needs a reason, which the report gives", async () => {
    await tab(page, "Proposal");
    await tab(page, "Adjust");
    for (const [k, share] of ["20", "30", "50"].entries()) {
      await page
        .getByLabel(/^(?!Least|Most).*, %$/)
        .nth(k)
        .fill(share);
    }
    await expect(page.getByText(/this mix suits .* less well, .* fee of \$/)).toBeVisible();
    await press(page, "Override and approve");
    await expect(page.getByText("Enter your reason.")).toBeVisible();
    await page.getByLabel("Your reason").fill("She needs <half> of it in Łódź next spring.");
    await press(page, "Override and approve");
    await expect(
      page.getByText("Safer than their range, because you chose it by hand"),
    ).toBeVisible();
    expect(await downloadReport(page, "report-override")).toContain("<half> of it in Łódź");
  });

  await test.step("the record is exported, and erased", async () => {
    await page.getByRole("link", { name: NAME }).click();
    await page.getByRole("link", { name: "Record and audit trail" }).click();
    await expect(
      page.getByRole("row", { name: /Recommendation overridden.*Ada Advisor/ }),
    ).toBeVisible();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Export the record" }).click(),
    ]);
    const record = JSON.parse(readFileSync(await download.path(), "utf8"));
    expect(record.sessions[0].approvals).toHaveLength(2);

    await page.getByText("Erase this client").click();
    await expect(page.getByText("Check your duty to keep records first.")).toBeVisible();
    await checkScreen(page, "client-record");
    await page.getByLabel("Type their name").fill(NAME);
    await press(page, "Erase for good");
    await expect(page.getByText("No clients yet")).toBeVisible();
    expect((await page.goto(session)).status()).toBe(404);
    await checkScreen(page, "not-found");
    await page.goto("/settings/audit");
    await expect(page.getByRole("row", { name: "Client erased An erased client" })).toBeVisible();
    await checkScreen(page, "settings-audit");
  });

  await page.goto("/settings/intake");
  await press(page, "Switch off");
  await expect(page.getByLabel("Public link")).toBeHidden();
  await phone.goto(link);
  await expect(phone.getByText("This link is not in use")).toBeVisible();
});
