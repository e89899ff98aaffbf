import type { Situation, Wanted } from "@/lib/advice/advise";
import { chargedMarket, uncharged } from "@/lib/advice/extra-fee";
import { fallsOf } from "@/lib/advice/falls";
import { outlook } from "@/lib/advice/outlook";
import type { Respondents } from "@/lib/advice/reading";
import type { Draft, Finding, ScenarioSet } from "@/lib/advice/recommendation";
import { loadPeriodsOf } from "@/lib/server/clients/holdings/kept-sets";
import { loadGoalPlan } from "@/lib/server/clients/plans/load-plan";
import { compute, laneFor, type Lane } from "@/lib/server/platform/solver/pool";
import { atHorizon, loadSituation, type Advised } from "./load-situation";

/** `bounds`, `terms` and `maxLevel` take the place of what is stored. */
export interface DraftOptions extends Partial<Pick<Situation, "bounds" | "terms" | "maxLevel">> {
  /** Values these weights instead of optimising. */
  weights?: number[];
  /** The name of a model to use where it fits, in place of the best one or of a personal mix. */
  model?: string;
  lane?: Lane;
}

function wantedBy({ weights, model }: DraftOptions): Wanted {
  if (weights) return { kind: "weights", weights };
  return model === undefined ? { kind: "best" } : { kind: "model", name: model };
}

/** Works out a recommendation for a session on a set of scenarios, and stores nothing. */
export async function draftFor(
  session: Advised,
  given: ScenarioSet,
  respondents: Respondents,
  options: DraftOptions = {},
): Promise<Draft> {
  const { firmId, amount } = session;
  const { people } = respondents;
  const set = uncharged(given);
  const wanted = wantedBy(options);
  // A compromise takes dozens of solves.
  const { lane = people.length > 1 ? "slow" : laneFor(set.market) } = options;
  const plan = await loadGoalPlan(session);
  const [stored, past, yearly] = await Promise.all([
    loadSituation(session, set, people, { plan, withModels: wanted.kind === "model" }),
    loadPeriodsOf(firmId, set, lane),
    atHorizon(firmId, set, 12),
  ]);
  const { bounds = stored.bounds, terms = stored.terms, maxLevel = stored.maxLevel } = options;
  const input = { ...stored, bounds, terms, maxLevel, ...respondents, wanted };
  const draft = await compute("advise", input, { firmId, lane });

  const { weights, findings } = draft;
  const estimated = set.kept?.flatMap(({ symbol, ownRisk }) => (ownRisk > 0 ? symbol : [])) ?? [];
  const falls = { ...fallsOf(past, weights), ...(estimated.length > 0 && { estimated }) };
  const badYear = outlook(chargedMarket(yearly, findings.model?.extraFee), weights, amount).bad;
  return { ...draft, findings: { ...findings, falls, badYear } };
}

/** The same, for the people of an earlier recommendation. */
export async function draftRecommendation(
  session: Advised,
  set: ScenarioSet,
  people: Finding[],
  options?: DraftOptions,
): Promise<Draft> {
  return draftFor(session, set, { from: "recommendation", people }, options);
}
