import { expect, test } from "@playwright/test";
import { addClient, createFirm, getLink, openSession } from "./support/advisor";
import { answerByApi, shareOf } from "./support/client";
import { checkScreen } from "./support/screen";

const FIXTURES = "tests/fixtures/markets";

const press = (page, name) => page.getByRole("button", { name }).click();
const choose = (page, file) => page.getByLabel("Choose files").setInputFiles(`${FIXTURES}/${file}`);

test("from an upload to an allocation, then to a new version", async ({ page, request }) => {
  await createFirm(page);
  await page.getByRole("link", { name: "Markets" }).click();
  await expect(page.getByText("Built in")).toBeVisible();
  await checkScreen(page, "markets");
  await page.getByRole("link", { name: "Add a market" }).click();

  await test.step("a bad cell is named, and a doubt is asked about", async () => {
    await choose(page, "not-ok/stray-word.csv");
    await expect(page.getByText(/stray-word\.csv.*row 5.*closed/)).toBeVisible();
    await press(page, "Remove");
    await press(page, "Paste a table");
    await page
      .getByLabel("The table")
      .fill("Date\tOak\n01/02/2021\t40\n01/03/2021\t41\n01/04/2021\t42");
    await press(page, "Read this table");
    await expect(page.getByText("A question about Pasted table")).toBeVisible();
    await checkScreen(page, "market-question");
    await press(page, "Remove");
  });

  await choose(page, "ok/three-assets-monthly.csv");
  await expect(page.getByText("3 assets, with 240 monthly returns")).toBeVisible();
  await page.getByLabel("Market name").fill("Our funds");
  const stocks = page.getByRole("group", { name: "World stocks", exact: true });
  await stocks.getByLabel("Fee").fill("0.2");
  await stocks.getByLabel("Expected").fill("9");
  await page.getByRole("group", { name: "Gold", exact: true }).getByLabel("Most").fill("5");
  await checkScreen(page, "market-preview");
  await press(page, "Save market");
  await expect(page.getByRole("row", { name: /World stocks.*9\.00%.*0\.20%/ })).toBeVisible();
  await checkScreen(page, "market");
  const market = page.url();

  await addClient(page, "Sample Uploaded");
  const session = await openSession(page);
  await answerByApi(request, await getLink(page), { aversion: 3 });
  await page.reload();
  const before = await shareOf(page, "World stocks");
  expect(before).toBeGreaterThan(20);
  expect(await shareOf(page, "Gold")).toBeLessThanOrEqual(5);

  await test.step("new settings make a version, and the old recommendation keeps its own", async () => {
    await page.goto(`${market}/settings`);
    await stocks.getByLabel("Expected").clear();
    await stocks.getByLabel("Most").fill("10");
    await page.getByLabel("Offer cash").uncheck();
    await checkScreen(page, "market-settings");
    await press(page, "Save as a new version");
    await expect(page.getByText("1 recommendation rests on an older version")).toBeVisible();
    await expect(page.getByRole("table", { name: "Assets" })).not.toContainText(/9\.00%|Cash/);

    await page.goto(`${market}/data`);
    await checkScreen(page, "market-data");
    await choose(page, "ok/three-assets-monthly.csv");
    await expect(stocks.getByLabel("Most")).toHaveValue("10");
    await press(page, "Save as a new version");
    await expect(page.getByText("Version 3, saved")).toBeVisible();
    await page.goto(session);
    expect(await shareOf(page, "World stocks")).toBe(before);
  });

  await page.goto(`${market}/clients`);
  await press(page, "Re-optimise 1 client");
  await expect(page.getByText("1 of 1 allocation would move")).toBeVisible();
  await checkScreen(page, "market-reoptimise");
  await press(page, "Put up for review");
  await expect(page.getByRole("button", { name: "Put up for review" })).toBeHidden();
  await page.goto(session);
  expect(await shareOf(page, "World stocks")).toBe(10);
});
