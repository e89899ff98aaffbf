import { expect, test } from "@playwright/test";
import { FUNDS, invent } from "../market/synthetic";
import { createFirm } from "./support/advisor";
import { checkScreen } from "./support/screen";
import { callAction } from "./support/surface";

const press = (page, name) => page.getByRole("button", { name }).click();

const { Bonds, Gold, ...named } = FUNDS;
const { assets, dates, returns } = invent({ ...named, ZZBD: Bonds, ZZAU: Gold });
const csv = [["Date", ...assets], ...returns.map((row, k) => [dates[k], ...row])].join("\n");

test("a market's classes, expected returns and mixes are settled before it is saved", async ({
  page,
}) => {
  const row = (name) =>
    page.getByRole("table", { name: "Expected returns" }).getByRole("row", { name });
  const middling = page.getByRole("region", { name: "Middling client" });
  await createFirm(page);
  await page.goto("/markets/new");
  await page
    .getByLabel("Choose files")
    .setInputFiles({ name: "returns.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });

  await page.getByLabel("ZZBD", { exact: true }).selectOption("Bonds");
  await press(page, "Use these classes");
  await expect(page.getByText("Choose a class for ZZAU.")).toBeVisible();
  await checkScreen(page, "market-classes");
  await page.getByLabel("ZZAU", { exact: true }).selectOption("Commodities");
  await press(page, "Use these classes");
  await expect(middling).toContainText("US stocks");

  await page.getByLabel("Where you give no return").selectOption("History's means");
  await expect(page.getByText("History's means are mostly luck")).toBeVisible();
  await expect(middling).toContainText(/ZZAU\s*5\.0%/);
  await page.getByLabel("Where you give no return").selectOption("standard");

  await page.getByText("Paste your firm's own").click();
  await page.getByLabel("Names and returns").fill("Emerging\t9.5%\nOil\t3%");
  await press(page, "Use these returns");
  await expect(page.getByText(/Filled in 1 of 9 assets. Skipped "Oil/)).toBeVisible();
  await expect(row("Emerging")).toContainText("9.5% (in use)");

  await page.getByText("Change the reference mix").click();
  await page.getByLabel("Reward for risk").fill("4");
  await expect(page.getByText(/must be between 0.05 and 1/)).toBeVisible();
  await page.getByLabel("Reward for risk").fill("0,3");
  await page.getByLabel("Weight of US stocks").fill("2.5");
  await expect(row("US stocks")).toContainText("41.8%");
  await page.getByLabel("Market name").fill("Our funds");
  await checkScreen(page, "market-defaults");
  await press(page, "Save market");
  // It is 2.5 / 3.29 of the reference mix's stocks, and may be 0.85 to 1.25 times that.
  await expect(page.getByRole("row", { name: /US stocks.*65% to 95%/ })).toBeVisible();
  await expect(row("Emerging")).toContainText("9.5% (in use)");
  await checkScreen(page, "market-saved");

  await test.step("a version on 0.1.0's settings is offered the defaults", async () => {
    const marketId = page.url().split("/").at(-1);
    const plain = (column, assetClass) => ({
      column,
      name: column,
      assetClass,
      fee: 0,
      min: 0,
      max: 1,
    });
    const settings = { assets: [plain("US stocks", "stocks"), plain("ZZAU", "commodities")] };
    await callAction(page.request, "changeMarketSettingsAction", { marketId, settings });
    await page.reload();
    await checkScreen(page, "market-offer");
    await page.getByRole("link", { name: "Preview the new defaults" }).click();
    await expect(middling).toContainText("US stocks");
    await press(page, "Save as a new version");
    await expect(page.getByText("Version 3, saved")).toBeVisible();
    await expect(page.getByText("Commodities, together: 0% to 5%")).toBeVisible();
    await expect(page.getByRole("link", { name: "Preview the new defaults" })).toBeHidden();
  });
});
