import { expect, test } from "@playwright/test";
import { addTwoAssetMarket, createFirm, getLink, openSession } from "./support/advisor";
import { apiCaller, createApiKey } from "./support/api";
import { answerByApi, openOnPhone, shareOf } from "./support/client";
import { checkScreen } from "./support/screen";

const PARTNERS = [
  { name: "Annabelle Sample-Featherstone", aversion: 12, goal: "purchase" },
  { name: "Bo Sample", aversion: 2, goal: "retirement" },
];

const height = (page) => page.evaluate(() => document.documentElement.scrollHeight);

/** As full as a first screen gets: a couple who differ, with flags, one large stock and a plan. */
async function crowdedSession(page) {
  const api = apiCaller(page.request, await createApiKey(page));
  await api("PUT /rules", { holdsMix: true });
  await page.goto("/households/new");
  for (const [k, { name }] of PARTNERS.entries()) await page.getByLabel("Name").nth(k).fill(name);
  await page.getByRole("button", { name: "Add household" }).click();
  const sessionId = (await openSession(page)).split("/").at(-1);
  const links = [];
  for (const { name, aversion, goal } of PARTNERS) {
    links.push(await getLink(page.locator("section", { hasText: `Survey for ${name}` })));
    await answerByApi(page.request, links.at(-1), {
      aversion,
      circumstances: { goal, bearableLoss: 0.2 },
      replies: { reading: "30" },
    });
  }
  const holdings = [
    { symbol: "ACME", description: "Acme Corp", value: 150_000 },
    { symbol: "BND", description: "Bond fund", value: 70_000, asset: "10-year Treasuries" },
    { symbol: "Cash", description: "", value: 30_000 },
  ];
  await api(`PUT /sessions/${sessionId}/holdings`, { holdings });
  const goal = { kind: "retirement", at: 65, monthlySaving: 1000, monthlyIncome: 1800 };
  await api(`PUT /sessions/${sessionId}/plan`, { plan: { age: 45, goal } });
  return { sessionId, link: links[0] };
}

test("a couple's meeting, from a held-back mix to a point on the slider signed off", async ({
  page,
  browser,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await createFirm(page);
  await addTwoAssetMarket(page);
  const { sessionId, link } = await crowdedSession(page);

  const phone = await openOnPhone(browser, link);
  await expect(phone.getByRole("heading", { name: /Your risk level is \d+/ })).toBeVisible();
  expect(await phone.content()).not.toMatch(/stocks|Treasuries/i);
  await checkScreen(phone, "survey-held-back");

  await page.goto(`/sessions/${sessionId}`);
  await expect(page.getByText(/[2-9] things to talk through/)).toBeVisible();
  await expect(page.getByRole("region", { name: "What do they hold?" })).toContainText("ACME");
  const enough = page.getByRole("region", { name: "Will it be enough?" });
  const [chance] = /\d+ in 100/.exec(await enough.innerText());
  await checkScreen(page, "meeting-overview");
  expect(await height(page)).toBe(900);

  await page.getByRole("link", { name: "Show the client" }).click();
  const slider = page.getByRole("slider");
  await expect(slider).toHaveAttribute("aria-valuetext", new RegExp(`goal: ${chance}`));
  await expect(page.getByRole("navigation")).toHaveCount(0);
  expect(await page.content()).not.toMatch(/Rushed|reading check|talk through/i);
  await checkScreen(page, "meeting-client-view");
  expect(await height(page)).toBe(900);

  await page.context().setOffline(true);
  const [figures, mix] = [page.locator("dl"), page.getByRole("table")];
  const before = [await figures.innerText(), await mix.innerText()];
  await slider.press("ArrowRight");
  await expect(figures).not.toHaveText(before[0], { useInnerText: true });
  await expect(mix).not.toHaveText(before[1], { useInnerText: true });
  await slider.press("End");
  await expect(page.getByText(/could lose more than the \$50,000/)).toBeVisible();
  await checkScreen(page, "meeting-client-view-bold");
  await slider.press("ArrowLeft");
  const stocks = await shareOf(page, "US stocks");
  await page.context().setOffline(false);

  await page.getByRole("link", { name: "Take this mix to sign-off" }).press("Enter");
  await page.getByLabel("Your reason").fill("They both chose it, having seen the bad year.");
  await checkScreen(page, "meeting-sign-off");
  await page.getByRole("button", { name: "Override and approve" }).click();
  await expect(page.getByRole("link", { name: "Download the report" })).toBeVisible();
  await phone.reload();
  expect(await shareOf(phone, "US stocks")).toBe(stocks);
});
