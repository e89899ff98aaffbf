import { leastRisk } from "@/lib/portfolio/pessimistic";
import { POINTS_A_UNIT, riskLevel, yearlyVolatility } from "@/lib/profile/risk-level";
import { CAPACITY_LEVEL } from "./circumstances";
import { outlook } from "./outlook";
import { recommend, type RecommendInput } from "./recommend";
import type { Draft } from "./recommendation";

const MOST_ROUNDS = 5;

type WithinInput = RecommendInput & {
  horizonMonths: number;
  /** The highest risk level that the dates allow. */
  maxLevel: number;
};

function exactLevel({ market, horizonMonths }: WithinInput, weights: number[]): number {
  return POINTS_A_UNIT * yearlyVolatility(market, weights, horizonMonths);
}

/** The bad-case loss of the blend of two mixes that lies at a level between theirs, by bisection. */
function lossAtLevel(input: WithinInput, safe: number[], bold: number[], level: number): number {
  const blend = (share: number): number[] =>
    safe.map((weight, i) => weight + share * (bold[i] - weight));
  let [low, high] = [0, 1];
  while (high - low > 1e-4) {
    const middle = (low + high) / 2;
    if (exactLevel(input, blend(middle)) > level) high = middle;
    else low = middle;
  }
  return -outlook(input.market, blend(low), 1).bad;
}

/**
 * The programs are linear and a level is not, so this tightens the loss limit until the level is
 * met. A blend of the free mix and the safest says what limit to try, and the first is seldom off.
 */
function capRisk(input: WithinInput, free: Draft): Draft {
  const { market, constraints, maxLevel } = input;
  const within = (loss: number): Draft =>
    recommend({
      ...input,
      constraints: { ...constraints, maxTailLoss: { level: CAPACITY_LEVEL, loss } },
    });
  const safest = leastRisk({ market, constraints, levels: [CAPACITY_LEVEL], mix: [1] }).weights;
  let best: { draft: Draft; level: number } | undefined;
  let aim = maxLevel;
  const rounds = riskLevel(input, safest) < maxLevel ? MOST_ROUNDS : 0;
  for (let round = 0; round < rounds && best?.level !== maxLevel; round++) {
    const draft = within(lossAtLevel(input, safest, free.weights, aim));
    const level = riskLevel(input, draft.weights);
    if (level <= maxLevel && level > (best?.level ?? 0)) best = { draft, level };
    aim += maxLevel - exactLevel(input, draft.weights);
  }
  // A limit that is out of reach gives way to the least loss that there is.
  return best?.draft ?? within(-Infinity);
}

/**
 * A recommendation that is no bolder than `maxLevel`, or else the safest within the bounds. Its
 * problem holds the tighter loss limit, and recomputes as any other does.
 */
export function recommendWithin(input: WithinInput): Draft {
  const { maxLevel } = input;
  const free = recommend(input);
  const binds =
    !input.weights &&
    free.findings.capacity !== "unreachable" &&
    riskLevel(input, free.weights) > maxLevel;
  const draft = binds ? capRisk(input, free) : free;
  const capacity = binds ? "binds" : free.findings.capacity;
  return { ...draft, findings: { ...draft.findings, capacity, dates: { maxLevel, binds } } };
}
