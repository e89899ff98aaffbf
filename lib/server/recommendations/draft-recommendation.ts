import { uncharged } from "@/lib/advice/extra-fee";
import { fallsOf } from "@/lib/advice/falls";
import type { RecommendInput } from "@/lib/advice/recommend";
import {
  assetBoundsSchema,
  partnerTermsSchema,
  type AssetBound,
  type Draft,
  type Finding,
  type PartnerTerms,
  type Responses,
  type ScenarioSet,
} from "@/lib/advice/recommendation";
import { BallastError } from "@/lib/errors";
import { assetBounds, type Constraints } from "@/lib/portfolio/constraints";
import { fromJson } from "@/lib/server/database/client";
import type { Session } from "@/lib/server/database/generated/client";
import { loadPeriodsOf } from "@/lib/server/holdings/kept-sets";
import { plannedLimit } from "@/lib/server/plans/affordability";
import { getAdviceRules } from "@/lib/server/rules/advice-rules";
import { compute, laneFor, type Lane } from "@/lib/server/solver/pool";
import { draftModel } from "./draft-model";
import { loadFrontier } from "@/lib/server/survey/frontier";

export interface DraftOptions {
  /** In place of the session's stored bounds and terms. */
  bounds?: AssetBound[];
  terms?: PartnerTerms[];
  /** Values these weights instead of optimising. */
  weights?: number[];
  /** The highest risk level, in place of the one that the goal's plan allows. */
  maxLevel?: number;
  /** The name of a model to use where it fits, in place of the best one or of a personal mix. */
  model?: string;
  lane?: Lane;
}

function withBounds({ market, constraints }: ScenarioSet, bounds: AssetBound[]): Constraints {
  const lost = bounds.find(({ asset }) => !market.assets.includes(asset));
  if (lost) {
    throw new BallastError(
      "invalid_input",
      `This client has bounds on "${lost.asset}", which this version of the market lacks. Take them off first.`,
    );
  }
  const ranges = market.assets.map((name, i) => {
    const { lower, upper } = assetBounds(constraints, i);
    return bounds.find(({ asset }) => asset === name) ?? { min: lower, max: upper };
  });
  return { ...constraints, min: ranges.map(({ min }) => min), max: ranges.map(({ max }) => max) };
}

/** Works out a recommendation for a session on a set of scenarios, and stores nothing. */
export async function draftRecommendation(
  session: Pick<Session, "firmId" | "goalId" | "currency" | "amount" | "bounds" | "partnerTerms">,
  given: ScenarioSet,
  people: (Responses | Finding)[],
  {
    bounds = fromJson(assetBoundsSchema, session.bounds),
    terms = fromJson(partnerTermsSchema, session.partnerTerms),
    weights,
    maxLevel,
    model,
    // A compromise takes dozens of solves.
    lane = people.length > 1 ? "slow" : laneFor(given.market),
  }: DraftOptions = {},
): Promise<Draft> {
  const { firmId, amount } = session;
  const set = uncharged(given);
  const [{ minPosition, modelsOnly }, frontier, past] = await Promise.all([
    getAdviceRules(session),
    loadFrontier(firmId, set),
    loadPeriodsOf(firmId, set, lane),
  ]);
  const job = { firmId, lane };
  const input: RecommendInput = {
    market: set.market,
    withoutKept: set.base?.market,
    constraints: withBounds(set, bounds),
    amount,
    people,
    frontier,
    // Only a survey's own first result may take its answers at their word.
    pooled: people.some((person) => "calibration" in person),
    terms,
    minPosition,
    weights,
  };
  const limit = maxLevel ?? (await plannedLimit(session, set, people));
  let draft = await (limit === undefined
    ? compute("recommend", input, job)
    : compute(
        "recommendWithin",
        { ...input, horizonMonths: set.horizonMonths, maxLevel: limit },
        job,
      ));
  if (set.base && !weights) {
    // The client's own level goes by the mix that they would get with nothing kept.
    const free = { market: set.base.market, constraints: withBounds(set.base, bounds) };
    const { findings } = await compute("recommend", { ...input, ...free }, job);
    draft.findings.people.forEach((person, k) => (person.profile = findings.people[k].profile));
  }
  if (!weights && (modelsOnly || model !== undefined)) {
    draft = await draftModel(job, { set, input, personal: draft, modelsOnly, preferred: model });
  }
  const estimated = set.kept?.flatMap(({ symbol, ownRisk }) => (ownRisk > 0 ? symbol : [])) ?? [];
  const falls = { ...fallsOf(past, draft.weights), ...(estimated.length > 0 && { estimated }) };
  return { ...draft, findings: { ...draft.findings, falls } };
}
