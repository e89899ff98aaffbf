import { quantile, toDistribution } from "@/lib/risk/distribution";
import type { Payoff } from "@/lib/risk/payoff";
import { difference, inner, type Vector } from "@/lib/risk/vector";
import { appraisePayoff, type Particle } from "./belief";
import { inMoney, roundUnit } from "./money";
import { panelFor } from "@/lib/elicitation/panel";
import type { SurveyPlan } from "./plan";
import type { Option } from "@/lib/elicitation/question";
import { toPayoff, type States } from "./standing-answers";

/** A candidate as it looks now. Each list has one return for each particle. */
export interface Prospect {
  /** Its sketch, as the client would see it. */
  option: Option;
  payoff: Payoff;
  /** Worked out on demand, since most sketches are never considered. */
  sketchWorth(): Float64Array;
  /** How far the portfolio falls short of the best candidate. */
  regret: Float64Array;
  expectedRegret: number;
}

/** The choice among candidates under the posterior, which the next question should inform. */
export interface Decision {
  amount: number;
  scale: number;
  /** The round sum of money that every figure comes in. */
  unit: number;
  weights: Float64Array;
  noises: Float64Array;
  /** In the plan's order. */
  prospects: Prospect[];
}

export function formDecision(
  plan: SurveyPlan,
  amount: number,
  states: States,
  particles: Particle[],
): Decision {
  const panel = panelFor(plan.axioms);
  const toParticles = (appraisal: Vector): Float64Array => {
    const worth = new Float64Array(particles.length);
    for (let g = 0; g < worth.length; g++) worth[g] = panel.worthTo(particles[g].member, appraisal);
    return worth;
  };
  const unit = roundUnit(amount, plan.scale);
  const weights = Float64Array.from(particles, ({ weight }) => weight);
  const worth = plan.candidates.map(({ appraisal }) => toParticles(appraisal));
  const best = worth[0].slice();
  for (const row of worth) {
    for (let g = 0; g < best.length; g++) if (row[g] > best[g]) best[g] = row[g];
  }
  return {
    amount,
    scale: plan.scale,
    unit,
    weights,
    noises: Float64Array.from(particles, ({ noise }) => noise),
    prospects: plan.candidates.map(({ sketch }, k) => {
      const option = inMoney(sketch, amount, unit);
      const payoff = toPayoff(option, states);
      const regret = difference(best, worth[k]);
      let known: Float64Array | undefined;
      const sketchWorth = (): Float64Array =>
        (known ??= toParticles(appraisePayoff(payoff, amount)));
      return { option, payoff, sketchWorth, regret, expectedRegret: inner(weights, regret) };
    }),
  };
}

/** The value below which lies `level` of the belief, for each of `levels`. */
export function quantilesOf(
  values: Float64Array,
  weights: Float64Array,
  levels: number[],
): number[] {
  const distribution = toDistribution(values, weights);
  return levels.map((level) => quantile(distribution, level));
}
