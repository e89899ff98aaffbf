import { expect, test } from "@playwright/test";
import { addClient, createFirm, getLink, openSession } from "./support/advisor";
import { answerComparisons, answerOpening, openOnPhone, shareOf } from "./support/client";

test("from the first account to a cautious, a middling and a bold allocation", async ({
  page,
  browser,
}) => {
  await createFirm(page);
  const stocks = [];
  for (const [name, aversion] of [
    ["Cautious", 16],
    ["Middling", 4],
    ["Bold", 2],
  ]) {
    await addClient(page, `Sample ${name}`);
    await expect(page.getByText(/Robert Shiller.*March 2023/)).toBeVisible();
    await openSession(page);
    const phone = await openOnPhone(browser, await getLink(page));
    await answerOpening(phone);
    await answerComparisons(phone, aversion);

    await expect(phone.getByText("Not yet reviewed.")).toBeVisible();
    await phone.getByText("What is in it, and why").click();
    await expect(phone.getByRole("row", { name: "Total 100.0% $250,000" })).toBeVisible();
    stocks.push(await shareOf(phone, "US stocks"));
    await phone.context().close();

    await page.reload();
    expect(await shareOf(page, "US stocks")).toBe(stocks.at(-1));
  }

  const [cautious, middling, bold] = stocks;
  console.log(`Shares in stocks: ${stocks.join("%, ")}%`);
  expect(middling - cautious).toBeGreaterThan(20);
  expect(bold - middling).toBeGreaterThan(20);

  await page.goto("/");
  await expect(page.getByRole("link", { name: "Awaiting review 3" })).toBeVisible();
});
