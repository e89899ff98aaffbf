import { expect, test } from "@playwright/test";
import { approve, createFirm } from "./support/advisor";
import { apiCaller, createApiKey, inviteByApi } from "./support/api";
import { answerByApi, openOnPhone } from "./support/client";
import { downloadReport } from "./support/report";
import { checkScreen } from "./support/screen";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

test("a firm that uses only its models cannot approve a personal mix, and picks a model on Compare", async ({
  page,
  browser,
}) => {
  await createFirm(page);
  const api = apiCaller(page.request, await createApiKey(page));
  await page.goto("/settings/rules");
  await page.getByLabel("Use only our approved models").check();
  await press(page, "Save rules");
  await expect(page.getByText(/has no models/)).toBeVisible();
  await checkScreen(page, "settings-rules");
  expect(await api("GET /rules")).toEqual({
    minPosition: 0.01,
    modelsOnly: true,
    holdsMix: false,
    rebalancingBand: 0.05,
    asksForFacts: false,
  });

  const { sessionId, url } = await inviteByApi(api, "Sam Sample");
  await answerByApi(page.request, url);
  await page.getByRole("link", { name: /Add models/ }).click();
  for (const [name, funds] of [
    ["Careful", "VTI 15, BND 35, Cash 50"],
    ["Balanced", "VTI 50, BND 50"],
  ]) {
    await page.getByLabel("Name").fill(name);
    await page.getByLabel("Tickers and weights").fill(funds);
    await press(page, "Save model");
    await expect(page.getByRole("button", { name: `Remove ${name}` })).toBeVisible();
    await expect(page.getByLabel("Name")).toBeEmpty();
  }

  await page.goto(`/sessions/${sessionId}`);
  await expect(page.getByText(/this mix is not one of them/)).toBeVisible();
  await checkScreen(page, "session-no-model");
  await page.getByRole("link", { name: "Compare models" }).click();
  await page.getByRole("button", { name: /Use this model ?: Balanced/ }).click();
  await expect(page.getByRole("columnheader", { name: "Recommended: Balanced" })).toBeVisible();
  await checkScreen(page, "compare-model");

  await page.goto(`/sessions/${sessionId}`);
  await expect(page.getByText("It is your Balanced model.")).toBeVisible();
  await approve(page);
  await checkScreen(page, "session-model");
  expect(await downloadReport(page, "report-model")).toContain("“Balanced” model");

  const phone = await openOnPhone(browser, url);
  await expect(phone.getByText(/“Balanced” model/).first()).toBeVisible();
  await phone.getByText("What could happen").click();
  await expect(
    phone.getByRole("heading", { name: /worst fall in .* crises was \$/ }),
  ).toBeVisible();
  await expect(phone.getByText("The financial crisis")).toBeVisible();
  await checkScreen(phone, "result-model");
});
