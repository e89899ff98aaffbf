import { expect, test } from "@playwright/test";
import { FUNDS, invent, only } from "../market/synthetic";
import { createFirm } from "./support/advisor";
import { checkScreen } from "./support/screen";

const press = (page, name) => page.getByRole("button", { name }).click();
const field = (page, asset, label) =>
  page.getByRole("group", { name: asset, exact: true }).getByLabel(label, { exact: true });

const { assets, dates, returns } = invent({
  ...only("US stocks", "Bonds", "REITs"),
  "Cash Generators": FUNDS["US small"],
});

function file(name, ...columns) {
  const rows = returns.map((row, k) => [dates[k], ...columns.map((c) => row[assets.indexOf(c)])]);
  const buffer = Buffer.from([["Date", ...columns], ...rows].join("\n"));
  return { name, mimeType: "text/csv", buffer };
}

test("typing outlasts another file and a newer version, and a version can be restored", async ({
  page,
  context,
}) => {
  await createFirm(page);
  await page.goto("/markets/new");
  const chooser = page.locator("input[type=file]").first();
  await chooser.setInputFiles(file("first.csv", "US stocks", "Bonds", "REITs"));
  await page.getByLabel("Market name").fill("Our funds");
  await field(page, "US stocks", "Name").fill("Core stocks");
  await field(page, "US stocks", "Fee, %").fill("0.2");
  await field(page, "Bonds", "Expected, %").fill("4.5");

  await chooser.setInputFiles(file("second.csv", "Cash Generators"));
  await expect(page.getByText(/named like cash, but it swings by \d\d% a year/)).toBeVisible();
  await checkScreen(page, "market-class-doubt");
  await page.getByLabel("Cash Generators", { exact: true }).selectOption("Stocks");
  await press(page, "Use these classes");
  await expect(field(page, "Cash Generators", "Class")).toHaveValue("stocks");
  await expect(field(page, "US stocks", "Name")).toHaveValue("Core stocks");
  await expect(field(page, "US stocks", "Fee, %")).toHaveValue("0.2");
  await expect(field(page, "Bonds", "Expected, %")).toHaveValue("4.5");
  await press(page, "Save market");
  await expect(page.getByText("Version 1, saved")).toBeVisible();

  const market = page.url();
  const other = await context.newPage();
  for (const tab of [page, other]) {
    await tab.goto(`${market}/settings`);
    await expect(tab.getByRole("region", { name: "Middling client" })).toBeVisible();
  }
  await field(page, "Bonds", "Most, %").fill("70");
  await field(other, "US stocks", "Fee, %").fill("0.05");
  await press(other, "Save as a new version");
  await expect(other.getByText("Version 2, saved")).toBeVisible();
  await other.close();

  await press(page, "Save as a new version");
  await expect(field(page, "US stocks", "Fee, %")).toHaveValue("0.05");
  await expect(field(page, "Bonds", "Most, %")).toHaveValue("70");
  await expect(page.getByText(/Version 2 was saved.*your typing on top/)).toBeVisible();
  await checkScreen(page, "market-conflict");
  await press(page, "Save as a new version");
  await expect(page.getByText("Version 3, saved")).toBeVisible();

  await page.goto(`${market}/versions`);
  await expect(page.getByText("Core stocks, fee: 0.05% (was 0.2%)")).toBeVisible();
  page.once("dialog", (dialog) => dialog.accept());
  await press(page, "Restore version 1");
  await expect(page.getByText("Restored version 1")).toBeVisible();
  await checkScreen(page, "market-versions");
});

test("an old tab of the advice rules keeps its typing, and undoes nothing", async ({
  page,
  context,
}) => {
  await createFirm(page);
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto("/settings/rules", { waitUntil: "networkidle" });
  await page.getByLabel("Smallest position").fill("3");
  await other.getByLabel("Hold the mix back").check();
  await press(other, "Save rules");
  await expect(other.getByText("Saved.")).toBeVisible();

  await press(page, "Save rules");
  await expect(page.getByText(/changed meanwhile/)).toBeVisible();
  await expect(page.getByLabel("Hold the mix back")).toBeChecked();
  await expect(page.getByLabel("Smallest position")).toHaveValue("3");
  await press(page, "Save rules");
  await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
  await other.reload();
  await expect(other.getByLabel("Hold the mix back")).toBeChecked();
  await expect(other.getByLabel("Smallest position")).toHaveValue("3");
});
