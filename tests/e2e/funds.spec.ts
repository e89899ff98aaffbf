import { expect, test } from "@playwright/test";
import { approve, createFirm } from "./support/advisor";
import { apiCaller, createApiKey, inviteByApi } from "./support/api";
import { answerByApi } from "./support/client";
import { downloadReport } from "./support/report";
import { checkScreen } from "./support/screen";

const POSITIONS = `Symbol,Description,Market value,Cost basis
VTI,VANGUARD TOTAL STOCK MARKET ETF,80000,40000
VTTVX,VANGUARD TARGET RET 2025 INV,70000,60000
BND,VANGUARD TOTAL BOND MARKET ETF,50000,52000
ABCDX,SAMPLE INTL GRWTH FD INST,30000,25000
XLK,TECHNOLOGY SELECT SECTOR SPDR,10000,4000
SPAXX**,HELD IN MONEY MARKET,10000,
`;

test("funds are counted by their tickers, and the advisor confirms one and splits another", async ({
  page,
}) => {
  await createFirm(page);
  const api = apiCaller(page.request, await createApiKey(page));
  const { sessionId, url } = await inviteByApi(api, "Sample Saver");
  await answerByApi(page.request, url, { aversion: 4 });
  const row = (name) => page.getByRole("group", { name, exact: true });
  const save = () => page.getByRole("button", { name: "Save holdings" }).click();
  const counted = async (symbol) =>
    (await api(`GET /sessions/${sessionId}/holdings`)).holdings.find(
      (each) => each.symbol === symbol,
    );

  await page.goto(`/sessions/${sessionId}/compare`);
  await page
    .getByLabel("Read a positions file")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(POSITIONS) });
  await expect(row("VTTVX").getByText("From the table of funds")).toBeVisible();
  await expect(page.getByText("The table of funds does not have ABCDX.")).toBeVisible();
  await expect(page.getByText(/model-labelled.*starting point/)).toBeVisible();
  await save();
  await expect(page.getByText("ABCDX (12%) is counted by what its name suggests")).toBeVisible();
  await checkScreen(page, "funds-counted");

  await row("ABCDX").getByRole("button", { name: "Confirm" }).click();
  await row("BND").getByLabel("Counts as").selectOption("Several assets");
  await row("BND").getByLabel("Cash, %").fill("10");
  await save();
  await expect(page.getByText("The shares add up to 110.0%, and must make 100%.")).toBeVisible();
  await checkScreen(page, "funds-split");
  await row("BND")
    .getByLabel(/^(US bonds|10-year Treasuries), %$/)
    .fill("90");
  await save();
  await expect(row("BND").getByText(/90% .*; 10% Cash/)).toBeVisible();
  await expect(page.getByText(/its name suggests/)).toBeHidden();
  expect(await counted("ABCDX")).toMatchObject({ basis: "firm" });
  expect(await counted("VTI")).toMatchObject({ basis: "table" });

  await row("BND").getByLabel("Counts as").selectOption("Look it up on saving");
  await save();
  await expect(row("BND").getByText("From the table of funds")).toBeVisible();

  await page.goto(`/sessions/${sessionId}`);
  await approve(page);
  const report = await downloadReport(page, "funds-report");
  expect(report).toContain("VTTVX");
  expect(report).not.toContain("no match");
});
