import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { createFirm } from "./support/advisor";
import { checkScreen } from "./support/screen";

const TABLE = readFileSync("tests/fixtures/assumptions/published.csv", "utf8");

test("a firm edits the built-in assumptions", async ({ page }) => {
  await createFirm(page);
  await page.goto("/markets");
  await page.getByRole("link", { name: "World stocks and bonds" }).click();
  await expect(page.getByRole("heading", { name: "In past crises" })).toBeVisible();
  await checkScreen(page, "assumed-market");

  await test.step("a correlation that cannot hold is explained and repaired", async () => {
    await page.goto(await page.getByRole("link", { name: "Edit or paste" }).getAttribute("href"));
    await page.getByRole("group", { name: "US large companies" }).getByLabel("Return").fill("5.5");
    await page.getByLabel("With US small companies").fill("-0.2");
    await expect(page.getByText("These correlations cannot all hold")).toBeVisible();
    await page.getByRole("button", { name: "Repair" }).click();
    await expect(page.getByText(/with US small companies: from -0.2 to/)).toBeVisible();
    await page.getByRole("button", { name: "Save as a new version" }).click();
    await expect(page.getByText(/with the firm's changes\. Dated/)).toBeVisible();
    await expect(page.getByRole("row", { name: /US large companies.*5\.5%/ })).toBeVisible();
  });

  await test.step("its settings offer weights, and no dates", async () => {
    await page.goto(`${page.url()}/settings`);
    await expect(page.getByLabel("Weight of US large companies")).toHaveValue("0.56");
    await expect(page.getByLabel("Use history from")).toHaveCount(0);
  });
});

test("a table pasted in pounds must say whether it is compound", async ({ page }) => {
  await createFirm(page);
  await page.goto("/markets/new/assumptions?currency=GBP");
  await expect(page.getByText("Ballast's figures are in USD")).toBeVisible();
  await page.getByLabel("Table", { exact: true }).fill(TABLE);
  await page.getByRole("button", { name: "Read the table" }).click();
  await expect(page.getByText("Read 5 assets")).toBeVisible();
  await page.getByLabel("Market name").fill("In pounds");
  await page.getByLabel("Source", { exact: true }).fill("A fund house");
  await page.getByLabel("Date of the figures").fill("2024-09-30");
  await page.getByRole("group", { name: "Hedge funds" }).getByRole("button").click();
  await page.getByRole("button", { name: "Save market" }).click();
  await expect(page.getByText("Say whether the returns are compound")).toBeVisible();
  await checkScreen(page, "assumptions-editor");
  await page.getByLabel("compound or means").selectOption("compound");
  await page.getByRole("button", { name: "Save market" }).click();
  await expect(page.getByText("over a year ago")).toBeVisible();
  await expect(page.getByText(/We count .*UK equities as Developed markets/)).toBeVisible();
  await checkScreen(page, "assumed-market-own");
});
