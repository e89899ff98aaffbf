import { expect, test } from "@playwright/test";
import { addTwoAssetMarket, approve, createFirm } from "./support/advisor";
import { apiCaller, createApiKey, inviteByApi } from "./support/api";
import { answerByApi, openOnPhone } from "./support/client";
import { downloadReport } from "./support/report";
import { checkScreen } from "./support/screen";

async function invite(page, name) {
  await createFirm(page);
  await addTwoAssetMarket(page);
  const api = apiCaller(page.request, await createApiKey(page));
  return { api, ...(await inviteByApi(api, name)) };
}

const answerOn = (page) => page.getByRole("status").filter({ hasText: "simulated futures" });

test("a saver falls short, takes a lever, and the report has the plan", async ({ page }) => {
  const { api, sessionId, url } = await invite(page, "Sample Saver");
  await answerByApi(page.request, url, {
    aversion: 6,
    circumstances: { age: 45, bearableLoss: 0.3 },
  });
  const holdings = [{ symbol: "VTI", description: "", value: 250_000, asset: "US stocks" }];
  await api(`PUT /sessions/${sessionId}/holdings`, { holdings });
  await page.goto(`/sessions/${sessionId}`);
  await page.getByRole("link", { name: "Add a plan" }).click();
  await expect(page.getByLabel("Age now")).toHaveValue("45");
  await checkScreen(page, "plan-blank");

  await page.getByLabel("Retires at").fill("65");
  await page.getByLabel("Saves a month").fill("1,000");
  await page.getByLabel("Then draws a month").fill("2,500");
  await expect(answerOn(page)).toContainText("An income of $2,500 a month from age 65");
  await expect(answerOn(page)).toContainText(/runs out by age \d\d/);
  const levels = page.getByRole("list", { name: "Risk levels" });
  await expect(levels).toContainText("Holds today");
  await expect(page.getByText(/hypothetical/)).toHaveCount(1);
  await checkScreen(page, "plan-saver");

  await page.getByRole("button", { name: /Try it: Wait/ }).click();
  await expect(answerOn(page)).toContainText("It is likely to be enough");
  const age = await page.getByLabel("Retires at").inputValue();
  expect(Number(age)).toBeGreaterThan(65);
  await page.getByRole("link", { name: "Overview" }).click();
  await page.getByRole("link", { name: "Add a plan" }).click();
  await expect(page.getByLabel("Retires at")).toHaveValue(age);
  await page.getByRole("button", { name: "Save the plan" }).click();
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();

  await page.getByRole("link", { name: "Overview" }).click();
  await expect(page.getByRole("link", { name: "See the plan" })).toBeVisible();
  await checkScreen(page, "plan-overview");
  await approve(page);
  expect(await downloadReport(page, "plan-report")).toContain(`$2,500 a month from age ${age}`);
});

test("a retiree gives their income, and a large expense holds the mix back", async ({
  page,
  browser,
}) => {
  const { api, sessionId, url } = await invite(page, "Sample Retiree");
  await page.goto("/settings/survey");
  await page.getByRole("button", { name: "Switch on" }).click();
  await expect(page.getByRole("button", { name: "Switch off" })).toBeVisible();

  const phone = await openOnPhone(browser, url);
  await phone.getByRole("button", { name: "Start" }).click();
  await phone.getByLabel("Your age").fill("68");
  await phone.getByLabel("What is this money for?").selectOption("income");
  await phone.getByLabel("How much will you draw").fill("700");
  await phone.getByLabel("When will you need it?").selectOption("under_3_years");
  await phone.getByLabel("How much have you invested").selectOption("some");
  await phone.getByLabel("other savings").selectOption("over_6_months");
  await phone.getByLabel("largest loss").selectOption("0.3");
  await checkScreen(phone, "plan-survey");
  await phone.getByRole("button", { name: "Continue" }).click();
  await expect(phone.getByLabel("Your age")).toBeHidden();
  await answerByApi(page.request, url, { aversion: 3 });

  await page.goto(`/sessions/${sessionId}`);
  await approve(page);
  await page.getByRole("link", { name: "See the plan" }).click();
  await expect(page.getByLabel("Draws a month")).toHaveValue("700");
  const sent = await (await page.request.get(page.url())).text();
  expect(sent).toMatch(/<fieldset disabled.*name="plan.goal.monthlyIncome" value="700"/s);
  await expect(answerOn(page)).toContainText("An income of $700 a month lasts to age 95");

  await page.getByText("Other money in or out").click();
  await page.getByRole("button", { name: "Add a flow" }).click();
  await page.getByLabel("Kind").selectOption("expense");
  await page.getByLabel("What it is").fill("A flat for their son");
  await page.getByLabel("Amount").fill("120,000");
  await page.getByLabel("When", { exact: true }).fill("60");
  await page.getByLabel("When", { exact: true }).blur();
  await expect(page.getByText("This has passed.")).toBeVisible();
  await page.getByLabel("When", { exact: true }).fill("70");
  await expect(page.getByText(/not saved yet.*can afford no more than/)).toBeVisible();
  await page.getByRole("button", { name: "Save the plan" }).click();
  await expect(page.getByText("Bolder than they can afford.")).toBeVisible();
  await checkScreen(page, "plan-retiree");

  page.once("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: /Hold the mix to level/ }).click();
  await expect(page.getByText("Bolder than they can afford.")).toBeHidden();
  const { assessment } = await api(`GET /sessions/${sessionId}/plan`);
  expect(assessment.mixes[0].level).toBe(assessment.affordable.level);
});

test("a plan in pounds on a dollar market is warned of, and takes a sum with no date", async ({
  page,
}) => {
  const { api, clientId, marketId } = await invite(page, "Sample Pound");
  const terms = { clientId, marketId, amount: 100_000, currency: "GBP", horizonMonths: 12 };
  const { id } = await api("POST /sessions", terms);
  await answerByApi(page.request, (await api(`POST /sessions/${id}/links`)).url);
  const goal = { kind: "income", monthlyIncome: 300 };
  const flows = [{ kind: "deposit", amount: 20_000, from: 70 }];
  await api(`PUT /sessions/${id}/plan`, { plan: { age: 65, goal, flows } });
  for (const tab of ["compare", "adjust", "opinions", "plan"]) {
    await page.goto(`/sessions/${id}/${tab}`);
    await expect(page.getByText(/in GBP, but .* measured in USD/)).toBeVisible();
  }
  await page.getByText("Other money in or out").click();
  await page.getByLabel("When", { exact: true }).clear();
  await expect(page.getByText("This plan is not saved yet.")).toBeVisible();
  await page.getByRole("button", { name: "Save the plan" }).click();
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  expect((await api(`GET /sessions/${id}/plan`)).plan.flows[0].from).toBe(65);
});
