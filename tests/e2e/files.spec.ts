import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { addClient, createFirm, getLink, openSession } from "./support/advisor";
import { answerByApi } from "./support/client";
import { checkScreen } from "./support/screen";

const press = (page, name) => page.getByRole("button", { name }).click();
const csv = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const column = (page, letter, label) =>
  page.getByLabel(`Column ${letter}`, { exact: true }).selectOption({ label });

test("files that are not understood are read by the columns that the advisor picks", async ({
  page,
  request,
}) => {
  await createFirm(page);
  await addClient(page, "Sample Picked");
  await openSession(page);
  await answerByApi(request, await getLink(page), { aversion: 3 });
  await page.reload();
  await page.getByRole("link", { name: "Compare" }).click();

  await test.step("a broker's file, which the firm then remembers", async () => {
    const read = (rows) =>
      page
        .getByLabel("Read a positions file")
        .setInputFiles(csv("kivonat.csv", `Sample statement\n\nPapír;Darab;Összeg\n${rows}`));
    await read("Tölgy alap;40;4020,00\nSzil kötvény;10;500,00");
    await expect(page.getByRole("radio", { name: "Row 3" })).toBeChecked();
    await press(page, "Read these columns");
    await expect(page.getByText("Choose a column of symbols or of descriptions.")).toBeVisible();
    await column(page, "A", "Description");
    await column(page, "C", "Market value");
    await checkScreen(page, "positions-columns");
    await press(page, "Read these columns");
    await expect(page.getByRole("group", { name: "Tölgy alap" }).getByLabel("Value")).toHaveValue(
      /4,?020/,
    );

    await read("Bükk alap;1;90,00\nTotal;;120,00");
    await expect(page.getByText(/states a total of 120.00/)).toBeVisible();
    await checkScreen(page, "positions-remembered");
    await press(page, "Choose the columns");
    await press(page, "Forget the firm's choice");
    await expect(page.getByText(/found no positions/)).toBeVisible();
  });

  await test.step("a file of two accounts, one with a row twice", async () => {
    const text = "Account,Symbol,Value\n0012,FIR,700\n0012,FIR,700\n****34,YEW,120";
    await page.getByLabel("Read a positions file").setInputFiles(csv("family.csv", text));
    await press(page, "Keep the first of each");
    await expect(page.getByText("It holds 2 accounts.")).toBeVisible();
    await checkScreen(page, "positions-accounts");
    await press(page, "0012: 1 holding, worth 700.00");
    await expect(page.getByRole("group", { name: "FIR" }).getByLabel("Value")).toHaveValue("700");
    await expect(page.getByRole("group", { name: "YEW" })).toBeHidden();
  });

  await test.step("a market file", async () => {
    const prices = readFileSync("tests/fixtures/markets/ok/three-assets-monthly.csv", "utf8");
    await page.goto("/markets/new");
    await page.getByLabel("Choose files").setInputFiles(csv("funds.csv", prices));
    await expect(page.getByText("3 assets, with 240 monthly returns")).toBeVisible();
    await press(page, "Choose the columns");
    await column(page, "B", "Price");
    await column(page, "C", "Price");
    await checkScreen(page, "market-columns");
    await press(page, "Read these columns");
    await expect(page.getByText("2 assets, with 240 monthly returns")).toBeVisible();
    await expect(page.getByRole("button", { name: "Read these columns" })).toBeHidden();
  });
});

test("a file chosen before the page's script has loaded is still read", async ({ page }) => {
  await createFirm(page);
  let letThrough;
  const chosen = new Promise((resolve) => (letThrough = resolve));
  await page.route("**/_next/static/chunks/**", (route) => chosen.then(() => route.continue()));
  await page.goto("/markets/new", { waitUntil: "commit" });
  await page.getByLabel("Choose files").setInputFiles(csv("early.csv", ""));
  letThrough();
  await expect(page.getByText("early.csv: the file is empty")).toBeVisible();
});
