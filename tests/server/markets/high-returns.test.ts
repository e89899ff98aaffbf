import { termsSchema } from "@/lib/inputs/plans";
import { isUpgradable, upgradedSettings } from "@/lib/market/carried-settings";
import { highStockReturn } from "@/lib/market/expected-returns";
import { getPlan } from "@/lib/server/advice/plans/assess-plan";
import { savePlan } from "@/lib/server/advice/plans/save-plan";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { getMarket } from "@/lib/server/markets/get-market";
import { getExpectedReturns } from "@/lib/server/markets/preview-settings";
import { changeMarketSettings } from "@/lib/server/markets/versions";
import { setUpDatabase } from "../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../support/desk";
import { pdfText } from "../../support/pdf";

setUpDatabase();

const goal = { kind: "retirement", at: 65, monthlySaving: 500, monthlyIncome: 2000 };
const plan = termsSchema.parse({ age: 45, goal });

test("the older built-in market's 11.4% is named on it, in a plan and in a report, until it takes the defaults", async () => {
  const owner = await newFirm();
  const { marketId } = owner;
  expect(highStockReturn(await getExpectedReturns(owner, owner))).toBeCloseTo(0.114, 3);
  const ids = await finishedSession(owner);
  await savePlan(owner, { ...ids, plan });
  const { highReturns } = (await getPlan(owner, ids)).assessment;
  expect(highReturns).toEqual({ marketId, stocks: expect.closeTo(0.114, 3) });
  const approval = await approve(owner, reviewOf({ ...ids, ...(await getSession(owner, ids)) }));
  const text = await pdfText(await (await makeReport(owner, approval)).arrayBuffer());
  expect(text).toContain("Stocks are assumed to earn 11.4% a year");

  const { settings } = await getMarket(owner, owner);
  expect(isUpgradable(settings)).toBe(true);
  const { notes } = await changeMarketSettings(owner, { marketId, settings });
  expect(notes.join()).toContain("assumed to earn 11.4%");
  await changeMarketSettings(owner, { marketId, settings: upgradedSettings(settings) });
  expect(highStockReturn(await getExpectedReturns(owner, owner))).toBeUndefined();
});
