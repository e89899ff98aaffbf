import { BallastError } from "@/lib/errors";
import { listedInFull } from "@/lib/format/lists";
import { tailMean } from "@/lib/risk/distribution";
import { inner, total } from "@/lib/risk/vector";
import { assetBounds, type Constraints, type GroupBound, type TailLimit } from "./constraints";
import { meanReturns, portfolioDistribution, type Market } from "./market";

/** How far weights may miss a constraint through rounding alone. */
const ROUNDING = 1e-7;

/** One side of a bound on a group or on the mean: coefficients · weights against `limit`. */
export interface LinearRule {
  /** What is bounded, to go inside a sentence. */
  subject: string;
  coefficients: number[];
  side: "at least" | "at most";
  limit: number;
}

export function percent(share: number): string {
  return `${Number((share * 100).toFixed(Math.abs(share) < 1e-4 ? 6 : 3))}%`;
}

function groupRules(market: Market, { name, assets, min, max }: GroupBound): LinearRule[] {
  const known = new Set(market.assets);
  const stranger = assets.find((asset) => !known.has(asset));
  if (stranger !== undefined) {
    throw new BallastError(
      "invalid_input",
      `A group names "${stranger}", which is not in the market.`,
    );
  }
  const members = new Set(assets);
  const rule = {
    subject: `the group ${name ? `"${name}"` : `of ${listedInFull(assets)}`}`,
    coefficients: market.assets.map((asset) => (members.has(asset) ? 1 : 0)),
  };
  return [
    ...(min === undefined ? [] : [{ ...rule, side: "at least" as const, limit: min }]),
    ...(max === undefined ? [] : [{ ...rule, side: "at most" as const, limit: max }]),
  ];
}

export function linearRules(
  market: Market,
  { groups = [], minMeanReturn }: Constraints,
): LinearRule[] {
  const rules = groups.flatMap((group) => groupRules(market, group));
  if (minMeanReturn === undefined) return rules;
  const coefficients = meanReturns(market);
  return [
    ...rules,
    { subject: "the mean return", coefficients, side: "at least", limit: minMeanReturn },
  ];
}

export function tailLossSubject({ level }: TailLimit): string {
  return `the average loss in the worst ${percent(level)} of scenarios`;
}

function sentence(words: string): string {
  return `${words[0].toUpperCase()}${words.slice(1)}.`;
}

/** One sentence for each constraint that these weights break. It needs no solver. */
export function brokenConstraints(
  market: Market,
  constraints: Constraints,
  weights: number[],
): string[] {
  if (weights.length !== market.assets.length || !weights.every(Number.isFinite)) {
    return [`There must be one weight for each of the ${market.assets.length} assets.`];
  }
  const broken: string[] = [];
  const check = (subject: string, value: number, side: LinearRule["side"], limit: number): void => {
    if ((side === "at least" ? limit - value : value - limit) <= ROUNDING) return;
    broken.push(sentence(`${subject} is ${percent(value)}, and must be ${side} ${percent(limit)}`));
  };
  if (Math.abs(total(weights) - 1) > ROUNDING) {
    broken.push(`The weights add up to ${percent(total(weights))}, not 100%.`);
  }
  market.assets.forEach((asset, i) => {
    const { lower, upper } = assetBounds(constraints, i);
    check(`the share in ${asset}`, weights[i], "at least", lower);
    check(`the share in ${asset}`, weights[i], "at most", upper);
  });
  for (const { subject, coefficients, side, limit } of linearRules(market, constraints)) {
    check(subject, inner(coefficients, weights), side, limit);
  }
  const { maxTailLoss } = constraints;
  if (maxTailLoss) {
    const loss = -tailMean(portfolioDistribution(market, weights), maxTailLoss.level);
    check(tailLossSubject(maxTailLoss), loss, "at most", maxTailLoss.loss);
  }
  return broken;
}

/** The last guard before anyone sees a solver's weights. */
export function checkWeights(market: Market, constraints: Constraints, weights: number[]): void {
  const [broken] = brokenConstraints(market, constraints, weights);
  if (broken)
    throw new BallastError("solver_failed", `The solver's result failed its check. ${broken}`);
}
