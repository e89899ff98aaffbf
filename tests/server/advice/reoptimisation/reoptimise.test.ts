import { termsSchema } from "@/lib/inputs/plans";
import { riskLevel } from "@/lib/profile/risk-level";
import { applyBounds } from "@/lib/server/advice/drafts/adjust";
import { savePlan } from "@/lib/server/advice/plans/save-plan";
import { adoptReoptimisation } from "@/lib/server/advice/reoptimisation/adopt-reoptimisation";
import { listReoptimisations } from "@/lib/server/advice/reoptimisation/list-reoptimisations";
import { reoptimise } from "@/lib/server/advice/reoptimisation/reoptimise";
import { workOutReoptimisations } from "@/lib/server/advice/reoptimisation/work-out";
import { approve } from "@/lib/server/advice/review/approve";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import { getMarket } from "@/lib/server/markets/get-market";
import { latestVersionId } from "@/lib/server/markets/scenario-sets";
import { changeMarketSettings } from "@/lib/server/markets/versions";
import { db } from "@/lib/server/platform/database/client";
import { setUpDatabase } from "../../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../../support/desk";

setUpDatabase();

test("a new version moves those it should, once, and one client's failure is theirs alone", async () => {
  const owner = await newFirm();
  const { firmId, marketId } = owner;
  const bold = await finishedSession(owner, { aversion: 2 });
  const timid = await finishedSession(owner, { aversion: 30, circumstances: { bearableLoss: 0 } });
  const bounded = await finishedSession(owner);
  await applyBounds(owner, { ...reviewOf(bounded), bounds: [{ asset: "Cash", min: 0, max: 0 }] });

  const { settings } = await getMarket(owner, owner);
  for (const asset of settings.assets) asset.max = 0.4;
  expect(await changeMarketSettings(owner, { marketId, settings })).toMatchObject({ version: 2 });
  const clicks = await Promise.all([reoptimise(owner, owner), reoptimise(owner, owner)]);
  expect(clicks.map(({ queued }) => queued).sort()).toEqual([0, 3]);

  const marketVersionId = await latestVersionId(firmId, marketId);
  const sessionIds = [bold, timid, bounded].map(({ sessionId }) => sessionId);
  await Promise.all(
    [1, 2].map(() => workOutReoptimisations({ firmId, marketVersionId, sessionIds }, false)),
  );
  expect(await db().recommendation.count({ where: { firmId, origin: "new_market" } })).toBe(2);
  const { rows, ...counts } = await listReoptimisations(owner, { marketId, page: 1 });
  expect(counts).toMatchObject({ waiting: 0, ready: 2, failed: 1, moving: 1 });
  expect(rows).toMatchObject([
    { sessionId: bounded.sessionId, problem: expect.stringContaining("80%") },
    { sessionId: bold.sessionId, standing: "open" },
  ]);
  expect(rows[1].moved).toBeGreaterThanOrEqual(bold.recommendation.weights[0] - 0.4 - 1e-6);
  expect((await getSession(owner, bold)).recommendation.id).toBe(bold.recommendation.id);

  await adoptReoptimisation(owner, bold);
  const { recommendation } = await getSession(owner, bold);
  expect(recommendation.weights[0]).toBeCloseTo(0.4, 6);
  expect(recommendation.scenarioSet.origin.version).toBe(2);
  expect(recommendation.findings.people[0].steps).toEqual(
    bold.recommendation.findings.people[0].steps,
  );
  expect(await loadRecommendation(firmId, bold.recommendation.id)).toEqual(bold.recommendation);
});

test("a proposal is held to a plan that was saved after it was worked out", async () => {
  const owner = await newFirm();
  const { firmId, marketId } = owner;
  const bold = await finishedSession(owner, { aversion: 2, circumstances: { bearableLoss: 1 } });
  await approve(owner, reviewOf(bold));
  const { settings } = await getMarket(owner, owner);
  settings.assets[0].max = 0.9;
  await changeMarketSettings(owner, { marketId, settings });
  await reoptimise(owner, owner);
  const marketVersionId = await latestVersionId(firmId, marketId);
  await workOutReoptimisations({ firmId, marketVersionId, sessionIds: [bold.sessionId] }, false);

  const goal = { kind: "purchase", at: 48, target: 300_000 };
  await savePlan(owner, { ...bold, plan: termsSchema.parse({ age: 45, goal }) });
  await adoptReoptimisation(owner, bold);
  const { scenarioSet, weights } = (await getSession(owner, bold)).recommendation;
  // Ten points for each of the two full years before the purchase.
  expect([scenarioSet.origin.version, riskLevel(scenarioSet, weights)]).toEqual([2, 20]);
});
