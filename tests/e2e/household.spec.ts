import { expect, test } from "@playwright/test";
import { addClient, approve, createFirm, getLink, openSession } from "./support/advisor";
import {
  answerByApi,
  answerComparisons,
  answerOpening,
  openOnPhone,
  shareOf,
} from "./support/client";
import { downloadReport } from "./support/report";
import { checkScreen } from "./support/screen";

const [ANN, BO] = ["Ann Sample", "Bo Sample"];

test("a couple answers separately, and gets one approved compromise", async ({
  page,
  browser,
  request,
}) => {
  await createFirm(page);
  await page.goto("/households/new");
  await page.getByLabel("Name").first().fill(ANN);
  await page.getByLabel("Name").last().fill(BO);
  await checkScreen(page, "household-new");
  await page.getByRole("button", { name: "Add household" }).click();
  const session = await openSession(page);
  const linkFor = (name) => getLink(page.locator("section", { hasText: `Survey for ${name}` }));
  const [annLink, boLink] = [await linkFor(ANN), await linkFor(BO)];

  const phone = await openOnPhone(browser, annLink);
  await answerOpening(phone, {
    replies: ["A little", "Move some of it", "The loss, a little", "only when I have to"],
  });
  await answerComparisons(phone, 12);
  await expect(phone.getByRole("table")).toBeHidden();
  await checkScreen(phone, "survey-waiting");
  const bo = await answerByApi(request, boLink, { aversion: 2 });
  expect(bo.step.result.shared).toBe(true);

  await page.goto(`${session}/household`);
  await expect(
    page.getByText(/suits Ann Sample less well, .* \$[\d,]+, and Bo Sample less well/),
  ).toBeVisible();
  const stocks = page.getByRole("row", { name: "US large companies" }).getByRole("cell");
  const [together, ann, bold] = (await stocks.allTextContents()).map(parseFloat);
  expect(ann).toBeLessThan(together);
  expect(together).toBeLessThan(bold);
  await page.getByText("The range of risk").click();
  await checkScreen(page, "session-household");
  await page.setViewportSize({ width: 390, height: 3000 });
  await page.evaluate(() => window.scrollTo(0, 0));
  await expect(stocks.last()).toBeInViewport({ ratio: 0.99 });

  for (const name of [ANN, BO])
    await page.getByRole("group", { name }).getByLabel("Veto").fill("1");
  await page.getByRole("button", { name: "Work it out again" }).click();
  await expect(page.getByText(`The vetoes of ${ANN} and ${BO} conflict`)).toBeVisible();

  await page.goto(session);
  await approve(page);
  await expect(page.getByRole("link", { name: "Policy statement" })).toBeVisible();
  const report = await downloadReport(page, "report-household");
  expect(report).toContain(`${ANN}'s choices`);
  expect(report).toContain(`Best for ${BO}`);
  await checkScreen(page, "session-couple");

  await phone.reload();
  await expect(phone.getByText("Approved by Ada Advisor")).toBeVisible();
  expect(await shareOf(phone, "US large companies")).toBe(together);
  expect(await phone.content()).not.toContain(BO);
});

test("two people who are clients already become a household", async ({ page }) => {
  await createFirm(page);
  await addClient(page, BO);
  await addClient(page, ANN);
  await page.getByRole("link", { name: "Add a partner" }).click();
  await page.getByRole("searchbox").fill("sample");
  await page.getByRole("button", { name: "Search" }).click();
  await expect(page.getByRole("link", { name: /^Choose/ })).toHaveText([`Choose ${BO}`]);
  await checkScreen(page, "household-partner");
  await page.getByRole("link", { name: `Choose ${BO}` }).click();
  await expect(page.getByRole("searchbox")).toBeHidden();
  await page.getByRole("button", { name: "Add household" }).click();
  await expect(page.getByRole("heading", { name: `${ANN} and ${BO}`, level: 1 })).toBeVisible();
  await page.goto("/clients");
  await expect(page.getByRole("table").getByRole("link")).toHaveCount(3);
});
