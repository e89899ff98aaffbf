import { chargedHistory } from "@/lib/advice/extra-fee";
import { dateLimit } from "@/lib/advice/plan";
import type { DatedTerms } from "@/lib/planning/terms";
import { clientView, type ClientView, type SliderStop } from "@/lib/presentation/client-view";
import { namesIn, type Recommended } from "@/lib/server/advice/review/find-reviewed";
import { loadPeriodsOf } from "@/lib/server/clients/holdings/kept-sets";
import { findAffordable } from "@/lib/server/clients/plans/affordability";
import { loadGoalPlan } from "@/lib/server/clients/plans/load-plan";
import type { Actor } from "@/lib/server/platform/actor";
import { compute, laneFor } from "@/lib/server/platform/solver/pool";
import { findStops } from "./slider-stops";

async function chancesAt(
  { session: { firmId }, scenarioSet, recommendation: { amount } }: Recommended,
  terms: DatedTerms,
  stops: SliderStop[],
): Promise<number[]> {
  const past = await loadPeriodsOf(firmId, scenarioSet);
  const { history, weights: mixes } = chargedHistory(past, stops);
  return compute(
    "chances",
    { terms, amount, history, mixes },
    { firmId, lane: laneFor(scenarioSet.market) },
  );
}

/** Every stop is worked out here, so that the slider waits for nothing. */
export async function getClientView(actor: Actor, detail: Recommended): Promise<ClientView> {
  const { session, recommendation } = detail;
  const { scenarioSet, findings } = recommendation;
  const [stops, terms] = await Promise.all([findStops(actor, detail), loadGoalPlan(session)]);
  const [plan, affordable] = await Promise.all([
    terms && chancesAt(detail, terms, stops).then((chances) => ({ terms, chances })),
    findAffordable(session, scenarioSet, findings.people, terms),
  ]);
  const maxLevel = dateLimit(affordable);
  return clientView({ recommendation, names: namesIn(detail), stops, plan, maxLevel });
}
