import { bearableLossOf } from "@/lib/advice/afford";
import type { Entrant } from "@/lib/advice/appraise";
import { chargedHistory } from "@/lib/advice/extra-fee";
import { placeOf } from "@/lib/advice/held/entrant";
import { baseOf } from "@/lib/advice/held/kept";
import { expectedWithHeld } from "@/lib/advice/held/periods";
import { heldRisk } from "@/lib/advice/held/standing";
import { outlook } from "@/lib/advice/outlook";
import type { AssessedPlan, RiskPicture } from "@/lib/advice/plan";
import { BallastError } from "@/lib/errors";
import type { PlanInput } from "@/lib/inputs/plans";
import type { SessionRef } from "@/lib/inputs/sessions";
import type { Affordable } from "@/lib/planning/affordable";
import { PAST_INFLATION } from "@/lib/planning/inflation";
import type { DatedTerms } from "@/lib/planning/terms";
import { comfortOf } from "@/lib/presentation/comfort";
import { RETURN_SOURCES } from "@/lib/presentation/plan";
import { riskLevel } from "@/lib/profile/risk-level";
import { findAlternatives } from "@/lib/server/advice/review/compare";
import { namesIn, type Recommended } from "@/lib/server/advice/review/find-reviewed";
import { loadPeriodsOf } from "@/lib/server/clients/holdings/kept-sets";
import { findAffordable, loadEfficientMixes } from "@/lib/server/clients/plans/affordability";
import { checkedTerms, loadGoalPlan } from "@/lib/server/clients/plans/load-plan";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import type { Actor } from "@/lib/server/platform/actor";
import { compute, laneFor } from "@/lib/server/platform/solver/pool";

/** Each costs a projection, and the figures must follow typing. */
const MOST_MIXES = 12;

/** A mix that keeps within the bearable loss is within it, even a few points above the efficient one. */
export async function affordableBeside(
  detail: Recommended,
  terms: DatedTerms | null,
): Promise<Affordable> {
  const { session, scenarioSet, recommendation } = detail;
  const { weights, findings } = recommendation;
  const found = await findAffordable(session, scenarioSet, findings.people, terms);
  const loss = -outlook(recommendation.scenarioSet.market, weights, 1).bad;
  if (found.level < found.byLoss || loss > bearableLossOf(findings.people) + 1e-6) return found;
  const level = Math.max(found.level, riskLevel(scenarioSet, weights));
  return { ...found, level, byLoss: level };
}

type Levelled = Entrant & { level: number };

async function mixesOf(actor: Actor, detail: Recommended): Promise<Levelled[]> {
  const { candidates } = await findAlternatives(actor, detail);
  const own: Entrant = {
    kind: "recommendation",
    name: "Recommended",
    weights: detail.recommendation.weights,
    extraFee: detail.recommendation.findings.model?.extraFee,
  };
  return [own, ...candidates.filter(({ kind }) => kind !== "own")]
    .slice(0, MOST_MIXES)
    .map((mix) => {
      const [market, weights] = placeOf(detail.scenarioSet.market, mix);
      return { ...mix, level: riskLevel({ ...detail.scenarioSet, market }, weights) };
    });
}

async function pictureOf(
  detail: Recommended,
  mixes: Levelled[],
  terms: DatedTerms | null,
): Promise<RiskPicture> {
  const names = namesIn(detail);
  const held = mixes.find(({ kind }) => kind === "holdings")?.held;
  return {
    ...(held && { held: heldRisk(held, baseOf(detail.scenarioSet)) }),
    mixes: mixes.map(({ kind, name, level }) => ({ kind, name, level })),
    comfortable: detail.recommendation.findings.people.flatMap((person, k) => {
      const range = comfortOf(person);
      return range
        ? { name: names[k], low: range.low, likely: range.likely, high: range.high }
        : [];
    }),
    affordable: await affordableBeside(detail, terms),
  };
}

/** The risk scale for a session with no plan. */
export async function pictureWithoutPlan(actor: Actor, detail: Recommended): Promise<RiskPicture> {
  return pictureOf(detail, await mixesOf(actor, detail), null);
}

export async function assess(
  actor: Actor,
  detail: Recommended,
  terms: DatedTerms,
): Promise<AssessedPlan> {
  const { session, scenarioSet } = detail;
  const { firmId, amount, currency } = session;
  const [mixes, efficient, past] = await Promise.all([
    mixesOf(actor, detail),
    loadEfficientMixes(firmId, scenarioSet),
    loadPeriodsOf(firmId, scenarioSet),
  ]);
  const { source, highStockReturn: stocks } = past;
  // Kept positions, and then the holdings as a whole, are columns beyond the market's own.
  const held = mixes.find(({ kind }) => kind === "holdings")?.held;
  const onlyHeld = { weights: [...past.assets.map(() => 0), 1] };
  const { history, weights } = chargedHistory(
    held ? expectedWithHeld(past, held.exposures) : past,
    [...mixes.map((mix) => (mix.held ? onlyHeld : mix)), ...efficient],
  );
  const forecast = await compute(
    "forecast",
    {
      terms,
      amount,
      history,
      mixes: mixes.map(({ level }, k) => ({ level, weights: weights[k] })),
      efficient: efficient.map((mix, k) => ({ ...mix, weights: weights[mixes.length + k] })),
    },
    { firmId, lane: laneFor(scenarioSet.market) },
  );
  const picture = await pictureOf(detail, mixes, terms);
  return {
    ...picture,
    ...forecast,
    terms,
    amount,
    currency,
    inflationRisk: PAST_INFLATION,
    returns: RETURN_SOURCES[source],
    ...(stocks && { highReturns: { stocks, marketId: scenarioSet.origin.marketId } }),
  };
}

/** The goal's saved plan, under this session's mix. */
export async function assessSaved(
  actor: Actor,
  detail: Recommended,
): Promise<AssessedPlan | undefined> {
  const terms = await loadGoalPlan(detail.session);
  return terms ? assess(actor, detail, terms) : undefined;
}

export async function getPlan(
  actor: Actor,
  input: SessionRef,
): Promise<{ plan: DatedTerms | null; version: number; assessment: AssessedPlan | null }> {
  const { recommendation, ...detail } = await getSession(actor, input);
  const plan = await loadGoalPlan(detail.session);
  const assessment =
    plan && recommendation && (await assess(actor, { ...detail, recommendation }, plan));
  return { plan, version: detail.session.goal.planVersion, assessment };
}

/** What a plan would show. It stores nothing. */
export async function tryPlan(actor: Actor, input: PlanInput): Promise<AssessedPlan> {
  const { recommendation, ...detail } = await getSession(actor, input);
  if (!recommendation) {
    throw new BallastError("conflict", "This session has no recommendation to project yet.");
  }
  return assess(
    actor,
    { ...detail, recommendation },
    await checkedTerms(detail.session, input.plan),
  );
}
