import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { addTwoAssetMarket, approve, createFirm } from "./support/advisor";
import { apiCaller, createApiKey, inviteByApi } from "./support/api";
import { answerByApi } from "./support/client";
import { downloadReport } from "./support/report";
import { checkScreen } from "./support/screen";

const POSITIONS = `Symbol,Description,Market value,Cost basis
ACME,Acme Corp,175000,35000
VTI,Total Stock Market Index Fund,50000,40000
Cash,Cash,25000,
`;

test("a client with one large stock keeps part of it, and trades the rest", async ({ page }) => {
  await createFirm(page);
  await addTwoAssetMarket(page);
  const api = apiCaller(page.request, await createApiKey(page));
  const { sessionId, url } = await inviteByApi(api, "Sample Employee");
  await answerByApi(page.request, url, { aversion: 4, circumstances: { bearableLoss: 0.2 } });
  const press = (name) => page.getByRole("button", { name }).click();

  await page.goto(`/sessions/${sessionId}/compare`);
  await page
    .getByLabel("Read a positions file")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(POSITIONS) });
  await expect(page.getByRole("group", { name: "ACME" }).getByLabel("Kind")).toHaveValue("company");
  await page.getByRole("group", { name: "VTI" }).getByLabel("Counts as").selectOption("US stocks");
  await press("Save holdings");
  await expect(page.getByText("70% of the holdings is in one company, ACME.")).toBeVisible();
  await expect(page.getByText(/ACME \(70%\) has no match/)).toBeVisible();
  await expect(
    page.getByRole("row", { name: /ACME.*Sell all \$175,000.*\+\$140,000/ }),
  ).toBeVisible();
  await checkScreen(page, "holdings-compare");

  await page.getByRole("group", { name: "ACME" }).getByLabel("Counts as").selectOption("US stocks");
  await press("Save holdings");
  await expect(page.getByText(/has no match/)).toBeHidden();
  await press("Keep a position");
  await press("Work out the mix again");
  await expect(page.getByText("With this much kept, no mix stays within")).toBeVisible();
  await page.getByLabel("Amount to keep").fill("50,000");
  await press("Work out the mix again");
  await expect(page.getByText("Keeping $50,000 of ACME")).toBeVisible();
  await expect(page.getByRole("row", { name: /ACME.*Sell \$125,000.*\+\$100,000/ })).toBeVisible();
  await checkScreen(page, "holdings-kept");

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download as CSV" }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toContain('"Sell","ACME","Acme Corp"');
  const { risk } = await api(`GET /sessions/${sessionId}/holdings`);
  expect(risk.concentrated).toEqual([{ symbol: "ACME", share: 0.7 }]);
  const { recommendationId, newMoney } = await api(`GET /sessions/${sessionId}/trades`);
  expect(newMoney).toBe(0);
  const { kept } = await api(`GET /recommendations/${recommendationId}`);
  expect(kept).toMatchObject([{ symbol: "ACME", amount: 50_000, isCompany: true }]);

  await page.goto(`/sessions/${sessionId}`);
  await checkScreen(page, "holdings-overview");
  await approve(page);
  const report = await downloadReport(page, "holdings-report");
  expect(report).toContain("You keep ACME (20%)");
  expect(report).toContain("70% of the holdings is in one company");
  expect(report).toContain("$125,000");
});
