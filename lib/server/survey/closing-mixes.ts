import { bearableLossOf } from "@/lib/advice/afford";
import type { ClosingOffer } from "@/lib/advice/closing-mixes";
import { axiomsOf } from "@/lib/advice/opening";
import { sittingOf } from "@/lib/advice/reading";
import { atHorizon, loadSituation } from "@/lib/server/advice/drafts/load-situation";
import { withKeptHoldings } from "@/lib/server/clients/holdings/kept-sets";
import { historyOf, openedOf } from "@/lib/server/clients/sessions/history";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { compute, laneFor } from "@/lib/server/platform/solver/pool";
import { planInSurvey } from "./goal-questions";
import type { Survey } from "./open-link";

/** The mixes for the closing check. None in an exact survey, or where there is no choice to make. */
export async function closingOffers({
  session,
  questions,
}: Pick<Survey, "session" | "questions">): Promise<ClosingOffer[]> {
  if (session.survey !== "standard") return [];
  const { id: sessionId, firmId, scenarioSetId, amount } = session;
  const person = {
    ...openedOf(session),
    sessionId,
    steps: historyOf(questions),
    medianSeconds: null,
  };
  const [stored, plan] = await Promise.all([
    loadScenarioSet(firmId, scenarioSetId),
    planInSurvey(session),
  ]);
  const set = await withKeptHoldings(session, stored);
  const { term, frontier, ...situation } = await loadSituation(session, set, [person], { plan });
  const job = { firmId, lane: laneFor(set.market) };
  if (term) {
    const yearly = await atHorizon(firmId, set, 12);
    return compute("findClosingOffers", { ...situation, term, person, yearly }, job);
  }
  if (!frontier) return [];
  const input = {
    market: stored.market,
    frontier,
    sitting: sittingOf(person, amount),
    scaleInvariant: axiomsOf(person).scaleInvariant,
    bearableLoss: bearableLossOf([person]),
    maxLevel: situation.maxLevel,
  };
  return compute("findFirstOffers", input, job);
}
