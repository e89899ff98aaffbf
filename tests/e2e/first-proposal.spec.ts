import { expect, test } from "@playwright/test";
import { approve, createFirm, getLink, openSession } from "./support/advisor";
import { answerComparisons, answerOpening, openOnPhone } from "./support/client";
import { downloadReport } from "./support/report";
import { checkScreen } from "./support/screen";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const follow = (page, name) => page.getByRole("link", { name, exact: true }).first().click();

/** As five people might have them written down. */
const MODELS = {
  Conservative: "VTI 14\nVXUS 6\nBND 50\nBNDX 15\nVTIP 13\nCash 2",
  Moderate: "vti 27%, vxus 13%, bnd 45%, bndx 15%",
  Balanced: "Ticker\tWeight\nVTI\t40%\nVXUS\t20%\nBND\t30%\nBNDX\t10%\nTotal\t100%",
  Growth: "52% VTI / 28% VXUS / 20% BND",
  Aggressive: "VTI 58\nVXUS 32\nVNQ 5\nBND 5",
};

async function typeModel(page, name, text) {
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Tickers and weights").fill(text);
}

async function saveModel(page, name) {
  await press(page, "Save model");
  await expect(page.getByRole("button", { name: `Remove ${name}` })).toBeVisible();
  await expect(page.getByLabel("Name")).toBeEmpty();
}

const investments = (page) =>
  page.getByRole("table", { name: "The allocation" }).first().getByRole("rowheader");

test("from a new account to a diversified proposal, with five models and no file", async ({
  page,
  browser,
}) => {
  await createFirm(page);
  await checkScreen(page, "first-dashboard");
  await follow(page, "Add your models");
  for (const [name, text] of Object.entries(MODELS)) {
    await typeModel(page, name, text);
    await saveModel(page, name);
  }
  await checkScreen(page, "first-models");

  await follow(page, "Dashboard");
  await expect(page.getByText("5 models")).toBeVisible();
  await follow(page, "Add a client");
  await page.getByLabel("Name").fill("Sam Sample");
  await press(page, "Add client");
  await openSession(page);
  const phone = await openOnPhone(browser, await getLink(page));
  await answerOpening(phone);
  await answerComparisons(phone, 3);

  // The advisor's page follows the answers by itself.
  await follow(page, "Proposal");
  for (const symbol of ["VOO", "VB", "VEA", "VWO", "BND"]) {
    await expect(investments(page).filter({ hasText: `(${symbol})` })).toBeVisible();
  }
  await checkScreen(page, "first-proposal");

  await follow(page, "Compare");
  const [, best] = /best model is (\w+)/.exec(await page.getByText(/best model is/).textContent());
  await page.getByRole("button", { name: new RegExp(`Use this model ?: ${best}`) }).click();
  await expect(page.getByRole("columnheader", { name: `Recommended: ${best}` })).toBeVisible();
  await checkScreen(page, "first-compare");
  await follow(page, "Proposal");
  await expect(investments(page).first()).toContainText(/Total Stock Market.*\(VTI\)/);
  await checkScreen(page, "first-proposal-model");
  await approve(page);
  const report = await downloadReport(page, "first-report");
  expect(report).toContain("(VXUS)");
  expect(report).toMatch(/own fees 0\.0\d% \$\d+/);
});

test("an unknown ticker is asked about, a model is edited, and its removal asks first", async ({
  page,
}) => {
  await createFirm(page);
  await follow(page, "Add your models");
  await typeModel(page, "Mixed", "VTI 50\nZZZQ 10\nAGTHX 10\nBND");
  await press(page, "Save model");
  await expect(page.getByText("“BND” has no weight.")).toBeVisible();
  await typeModel(page, "Mixed", "VTI 50\nZZZQ 10\nAGTHX 10\nBND 30");
  await press(page, "Save model");
  await expect(page.getByText(/does not know what ZZZQ holds/)).toBeVisible();
  await checkScreen(page, "model-unknown");
  await page.getByLabel("What does it hold?").selectOption("Gold");
  await saveModel(page, "Mixed");
  await expect(page.getByText(/Enter the fee of ZZZQ and AGTHX/)).toBeVisible();

  await follow(page, "Edit Mixed");
  const text = page.getByLabel("Tickers and weights");
  await expect(text).toHaveValue("VTI 50%\nZZZQ 10%\nAGTHX 10%\nBND 30%");
  await page.getByLabel("Yearly fee of AGTHX").fill("0.6");
  await text.fill("AGTHX 50\nBND 50");
  await checkScreen(page, "model-edit");
  await saveModel(page, "Mixed");
  // Half at 0.6% and half at 0.03%, which rounds either way.
  await expect(page.getByText(/Its funds cost 0\.3[12]% a year/)).toBeVisible();

  page.once("dialog", (dialog) => dialog.dismiss());
  await press(page, "Remove Mixed");
  await page.reload();
  page.once("dialog", (dialog) => dialog.accept());
  await press(page, "Remove Mixed");
  await expect(page.getByText("No models yet")).toBeVisible();
});

test("a firm replaces a suggested fund with its own", async ({ page }) => {
  await createFirm(page);
  await follow(page, "Check the funds you buy");
  const row = page.getByRole("group", { name: "US large companies" });
  await row.getByLabel("Ticker").fill("agg");
  await expect(row.getByText("It seems to hold mostly US bonds.")).toBeVisible();
  await row.getByLabel("Ticker").fill("CSP1.L");
  await press(page, "Save funds");
  await expect(row.getByText("Enter its fee.")).toBeVisible();
  await checkScreen(page, "market-funds");
  await row.getByLabel("Fee").fill("0.07");
  await press(page, "Save funds");
  await expect(page.getByText(/^Version 2/)).toBeVisible();
  await page.reload();
  await expect(row.getByLabel("Ticker")).toHaveValue("CSP1.L");
  await expect(row.getByLabel("Fee")).toHaveValue("0.07");
  await expect(page.getByText(/as a starting point/)).toBeHidden();
});
