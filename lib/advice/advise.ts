import { BallastError } from "@/lib/errors";
import { resolved } from "@/lib/market/asset-identity";
import { assetBounds, type Constraints } from "@/lib/portfolio/constraints";
import type { Frontier } from "@/lib/profile/frontier";
import { adviseModel } from "./advise-model";
import type { Term } from "./long-run";
import type { Model } from "./model-funds";
import type { Respondents } from "./reading";
import { recommend, type RecommendInput } from "./recommend";
import { recommendWithin } from "./recommend-within";
import type { AssetBound, Draft, PartnerTerms, ScenarioSet } from "./recommendation";

/** The best mix by the firm's rules, the advisor's own weights to value, or a model to use if it fits. */
export type Wanted =
  { kind: "best" } | { kind: "weights"; weights: number[] } | { kind: "model"; name: string };

/** All that advice depends on, apart from who answered. */
export interface Situation {
  /** With any kept positions. */
  set: ScenarioSet;
  amount: number;
  bounds: AssetBound[];
  terms: PartnerTerms[];
  /** The highest risk level that the dates on which the money is needed allow. */
  maxLevel?: number;
  minPosition: number;
  modelsOnly: boolean;
  models: Model[];
  frontier?: Frontier;
  term?: Term;
}

export type AdviceInput = Situation & Respondents & { wanted: Wanted };

export function withBounds(
  { market, constraints, assets }: ScenarioSet,
  stored: AssetBound[],
): Constraints {
  const bounds = stored.map((bound) => resolved(bound, assets));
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

/** The one place that decides advice: pooling, kept positions, the client's limits and the firm's models. */
export function advise(input: AdviceInput): Draft {
  const { set, bounds, maxLevel, modelsOnly, wanted, term } = input;
  const request: RecommendInput = {
    ...input,
    market: set.market,
    withoutKept: set.base?.market,
    constraints: withBounds(set, bounds),
    weights: wanted.kind === "weights" ? wanted.weights : undefined,
  };
  const personal =
    maxLevel === undefined
      ? recommend(request)
      : recommendWithin({ ...request, horizonMonths: set.horizonMonths, maxLevel });
  if (wanted.kind === "weights") return personal;
  if (set.base && !term) {
    // The client's own level goes by the mix that they would get with nothing kept, as a term's path does.
    const free = { market: set.base.market, constraints: withBounds(set.base, bounds) };
    const { findings } = recommend({ ...request, ...free });
    personal.findings.people.forEach((person, k) => (person.profile = findings.people[k].profile));
  }
  return modelsOnly || wanted.kind === "model" ? adviseModel(input, request, personal) : personal;
}
