import { expect, test } from "@playwright/test";
import { addClient, approve, createFirm, getLink, openSession } from "./support/advisor";
import { answerByApi, openOnPhone } from "./support/client";
import { checkScreen } from "./support/screen";

async function saveValue(page, value) {
  await page.getByLabel("Value", { exact: true }).fill(value);
  await page.getByRole("button", { name: "Save holdings" }).click();
}

test("holdings come first, a wrong amount is corrected, a draft is discarded, and a report is replaced", async ({
  page,
  browser,
  request,
}) => {
  page.on("dialog", (dialog) => dialog.accept());
  await createFirm(page);
  await addClient(page, "Sample Second Day");
  const client = page.url();
  await page.getByText("Add an account").click();
  await page.getByLabel("Account name").fill("Brokerage");
  await page.getByLabel("Account number").fill("0042-1187");
  await page.getByLabel("Type").selectOption("taxable");
  await checkScreen(page, "client-add-account");
  await page.getByRole("button", { name: "Add account" }).click();
  await page.getByRole("button", { name: "Add a holding" }).click();
  const account = page.url();
  await page.getByLabel("Symbol").fill("ACME");
  await page.getByLabel("Kind").selectOption("company");
  await page.getByLabel("Values as of").fill("2024-01-31");
  await saveValue(page, "100,000");
  await expect(page.getByText("$100,000")).toBeVisible();
  await checkScreen(page, "account");

  await page.goto(client);
  await openSession(page, "25,000");
  const link = await getLink(page);
  await answerByApi(request, link, { aversion: 4 });
  await page.reload();
  await page.getByRole("link", { name: "Correct the terms" }).click();
  await page.getByLabel("Amount").fill("250,000");
  await checkScreen(page, "session-terms");
  await page.getByRole("button", { name: "Correct the terms" }).click();
  await expect(page.getByText("$250,000 over one year")).toBeVisible();
  const session = page.url();
  await approve(page);
  const phone = await openOnPhone(browser, link);
  await expect(phone.getByText("Approved by Ada Advisor")).toBeVisible();

  await page.goto(`${session}/compare`);
  await page.getByRole("button", { name: "Keep a position" }).click();
  await page.getByRole("button", { name: "Work out the mix again" }).click();
  await expect(page.getByText("New draft")).toBeVisible();
  const otherTab = await page.context().newPage();
  await otherTab.goto(account);
  await expect(otherTab.getByLabel("Value", { exact: true })).toHaveValue("100000");
  await saveValue(otherTab, "60,000");
  await expect(otherTab.getByText("$60,000")).toBeVisible();
  await saveValue(page, "90,000");
  await expect(page.getByText("Someone has changed these holdings")).toBeVisible();
  await expect(page.getByLabel("Value", { exact: true })).toHaveValue("90,000");

  await page.goto(session);
  await expect(page.getByText("Next: work the mix out again")).toBeVisible();
  await checkScreen(page, "session-left-behind");
  await page.getByRole("button", { name: "Work the mix out again" }).click();
  await expect(page.getByText("Next: approve the mix")).toBeVisible();
  await checkScreen(page, "session-draft");
  await page.getByRole("button", { name: "Discard the draft" }).click();
  await expect(page.getByText("the holdings have changed")).toBeVisible();
  await checkScreen(page, "session-report-outdated");
  await approve(page, "Sign a new report");

  await page.getByRole("link", { name: "Main account" }).click();
  await expect(page.getByRole("link", { name: "Brokerage, 0042-1187" })).toBeVisible();
  await checkScreen(page, "goal-accounts");
  await page.goto(page.url().replace("/goals/", "/accounts/"));
  await expect(page).toHaveURL(/\/goals\//);
});
