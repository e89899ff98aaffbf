import { buildScenarios } from "@/lib/market/scenarios";
import { plainSettings } from "@/lib/market/settings";
import { HISTORY_WARNING } from "@/lib/presentation/expected-returns";
import { addMarket } from "@/lib/server/markets/add-market";
import { getMarket } from "@/lib/server/markets/get-market";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { loadPeriodReturns } from "@/lib/server/markets/period-returns";
import { getExpectedReturns, previewMarketSettings } from "@/lib/server/markets/preview-settings";
import {
  latestScenarioSetId,
  latestVersionId,
  loadScenarioSet,
} from "@/lib/server/markets/scenario-sets";
import { db } from "@/lib/server/platform/database/client";
import { invent, only, unnamed } from "../../market/synthetic";
import { setUpDatabase } from "../../support/database";
import { newFirm } from "../../support/desk";

setUpDatabase();

const history = invent(unnamed(only("US stocks", "Bonds", "Gold")));
const rows = history.returns.map((row, k) => [history.dates[k], ...row]);
const files = [
  { name: "returns.csv", bytes: Buffer.from([["Date", ...history.assets], ...rows].join("\n")) },
];

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

test("an upload without settings gets the defaults, and is told which classes are missing", async () => {
  const classes = { X0: "stocks", X2: "commodities" };
  const saved = await addMarket(owner, { name: "Tickers", files, classes });
  expect(saved.unclassified).toEqual(["X1"]);
  expect(saved.notes.join()).toContain("does not tell the class of X1");
  const { settings } = await getMarket(owner, saved);
  expect(settings.classBounds).toContainEqual({ assetClass: "commodities", min: 0, max: 0.05 });
  for (const { used, implied } of await getExpectedReturns(owner, saved))
    expect(used).toBe(implied);

  await expect(
    addMarket(owner, { name: "A slip", files, classes: { X9: "bonds" } }),
  ).rejects.toThrow(/"X9"/);
});

test("a version on 0.1.0's settings keeps its stored set, and new sessions get blocks", async () => {
  const { firmId } = owner;
  const settings = plainSettings(history);
  const { marketId, notes } = await addMarket(owner, { name: "Old", files, settings });
  expect(notes).toContain(HISTORY_WARNING);
  const offered = (await listMarkets(owner)).filter(({ lacksDefaults }) => lacksDefaults);
  expect(offered.map(({ id }) => id)).toEqual([owner.marketId, marketId]);

  const scenarios = buildScenarios(history, settings, 12);
  const marketVersionId = await latestVersionId(firmId, marketId);
  const old = await db().scenarioSet.create({
    data: { firmId, marketVersionId, horizonMonths: 60, scenarios },
  });
  const id = await latestScenarioSetId(firmId, marketId, 60);
  expect((await loadScenarioSet(firmId, id)).resampled).toEqual({ seed: expect.any(Number) });
  expect((await loadScenarioSet(firmId, old.id)).periods).toEqual(scenarios.periods);

  const stranger = await newFirm();
  expect((await loadPeriodReturns(firmId, id)).dates).toEqual(history.dates);
  for (const refused of [
    () => loadPeriodReturns(stranger.firmId, id),
    () => getExpectedReturns(stranger, { marketId }),
    () => previewMarketSettings(stranger, { marketId }),
  ]) {
    await expect(refused()).rejects.toMatchObject({ code: "not_found" });
  }
});
