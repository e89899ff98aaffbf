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
    ["Middling", 2.5],
    ["Bold", 1],
  ]) {
    await addClient(page, `Sample ${name}`);
    await expect(page.getByText(/Assumptions of December 2026/)).toBeVisible();
    await openSession(page);
    const phone = await openOnPhone(browser, await getLink(page));
    await answerOpening(phone);
    await answerComparisons(phone, aversion);

    await expect(phone.getByText("Not yet reviewed.")).toBeVisible();
    await phone.getByText("What is in it, and why").click();
    await expect(phone.getByRole("row", { name: "Total 100.0% $250,000" })).toBeVisible();
    stocks.push(await shareOf(phone, "US large companies"));
    await phone.context().close();

    await page.reload();
    await page.getByRole("link", { name: "See why" }).click();
    expect(await shareOf(page, "US large companies")).toBe(stocks.at(-1));
  }

  const [cautious, middling, bold] = stocks;
  console.log(`Shares in US large companies: ${stocks.join("%, ")}%`);
  // They are at least 0.85 × 56% of the stocks, and each client should hold 20 points more of those.
  expect(middling - cautious).toBeGreaterThan(0.476 * 20);
  expect(bold - middling).toBeGreaterThan(0.476 * 20);

  await page.goto("/");
  await expect(page.getByRole("link", { name: "Awaiting review 3" })).toBeVisible();
});
