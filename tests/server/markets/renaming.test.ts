import { readFileSync } from "node:fs";
import { applyBounds } from "@/lib/server/advice/drafts/adjust";
import { listReoptimisations } from "@/lib/server/advice/reoptimisation/list-reoptimisations";
import { reoptimise } from "@/lib/server/advice/reoptimisation/reoptimise";
import { workOutReoptimisations } from "@/lib/server/advice/reoptimisation/work-out";
import { approve } from "@/lib/server/advice/review/approve";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { getMarket } from "@/lib/server/markets/get-market";
import { mapPositions } from "@/lib/server/markets/models/map-positions";
import { listModels } from "@/lib/server/markets/models/models";
import { saveModel } from "@/lib/server/markets/models/save-model";
import {
  latestScenarioSetId,
  latestVersionId,
  loadScenarioSet,
} from "@/lib/server/markets/scenario-sets";
import { changeMarketSettings } from "@/lib/server/markets/versions";
import { db } from "@/lib/server/platform/database/client";
import { setUpDatabase } from "../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../support/desk";
import { query } from "../../support/postgres";

setUpDatabase();

const [STOCKS, BONDS] = ["US stocks", "10-year Treasuries"];
const HELD = { symbol: "ZZQX", description: "", value: 250_000 };
const sixtyForty = (stocks, bonds) => [
  { asset: stocks, weight: 0.6 },
  { asset: bonds, weight: 0.4 },
];

/** A model, a mapping, and a bold client whose stocks are capped at 20%. */
async function firmInBusiness(isTyped = false) {
  const owner = await newFirm();
  const { marketId } = owner;
  await saveModel(owner, { marketId, name: "Balanced", weights: sixtyForty(STOCKS, BONDS) });
  const funds = sixtyForty(STOCKS, BONDS).map(({ asset, weight }) => ({ symbol: asset, weight }));
  if (isTyped) await saveModel(owner, { marketId, name: "Typed as lines", funds });
  const ids = await finishedSession(owner, { aversion: 2, circumstances: { bearableLoss: 1 } });
  await saveHoldings(owner, { ...ids, holdings: [{ ...HELD, asset: STOCKS }] });
  const bounds = [{ asset: STOCKS, min: 0, max: 0.2 }];
  await applyBounds(owner, { ...reviewOf({ ...ids, ...(await getSession(owner, ids)) }), bounds });
  return { owner, ids };
}

async function rename(owner, names) {
  const { settings } = await getMarket(owner, owner);
  names.forEach((name, i) => (settings.assets[i].name = name));
  await changeMarketSettings(owner, { marketId: owner.marketId, settings });
}

async function expectNothingBroken({ owner, ids }, [stocks, bonds]) {
  const { firmId, marketId } = owner;
  const detail = await getSession(owner, ids);
  const latest = await loadScenarioSet(firmId, await latestScenarioSetId(firmId, marketId, 12));
  for (const [set, names] of [
    [latest, [stocks, bonds]],
    [detail.scenarioSet, [STOCKS, BONDS]],
  ]) {
    const models = await listModels(owner, set.origin);
    expect(models[0].name).toBe("Balanced");
    for (const { weights } of models) expect(weights).toEqual(sixtyForty(...names));
    expect((await mapPositions(db(), firmId, set, [HELD]))[0].asset).toBe(names[0]);
  }

  await approve(owner, reviewOf({ ...ids, ...detail }));
  await reoptimise(owner, owner);
  const marketVersionId = await latestVersionId(firmId, marketId);
  await workOutReoptimisations({ firmId, marketVersionId, sessionIds: [ids.sessionId] }, false);
  expect(await listReoptimisations(owner, { marketId, page: 1 })).toMatchObject({
    ready: 1,
    failed: 0,
    moving: 0,
  });
  const proposed = await db().recommendation.findFirst({ where: { firmId, origin: "new_market" } });
  expect(proposed.weights[0]).toBeCloseTo(0.2, 6);
}

test.each([[["Shares", "Bonds"]], [[BONDS, STOCKS]]])(
  "renaming the assets %j breaks no model, mapping or bound, and is no trade",
  async (names) => {
    const firm = await firmInBusiness(true);
    await rename(firm.owner, names);
    await expectNothingBroken(firm, names);
  },
);

test("what a release stored by name finds its asset, though it was renamed before the upgrade", async () => {
  const firm = await firmInBusiness();
  const where = { firmId: firm.owner.firmId };
  await db().modelPortfolio.updateMany({ where, data: { weights: sixtyForty(STOCKS, BONDS) } });
  await db().session.updateMany({ where, data: { bounds: [{ asset: STOCKS, min: 0, max: 0.2 }] } });
  await db().$executeRaw`UPDATE "SymbolMapping" SET parts = NULL WHERE "firmId" = ${where.firmId}`;
  await rename(firm.owner, ["Shares", "Bonds"]);

  const migration = "prisma/migrations/20261224231600_asset_ids/migration.sql";
  await query(process.env.DATABASE_URL, readFileSync(migration, "utf8"));
  await expectNothingBroken(firm, ["Shares", "Bonds"]);
});
