import { payoffDistribution, type Payoff } from "@/lib/risk/payoff";
import { total } from "@/lib/risk/vector";
import type { Answer } from "@/lib/robust/preferences";
import { appraise, panelFor, worthTo, type Member } from "./panel";
import type { SurveyPlan } from "./plan";

/**
 * How unsteadily a client may answer: the scale of the logistic noise on the difference in worth,
 * as a return. The finest also stands for the gap between a real client and the nearest member.
 */
const STEADINESS: { noise: number; prior: number }[] = (
  [
    [4, 0.4],
    [15, 0.2],
    [40, 0.3],
    [120, 0.1],
  ] as number[][]
).map(([n, prior]) => ({ noise: n / 1e4, prior }));
/** The chance of a slip, however clear the comparison. */
const SLIP = 0.005;
const DRAWS = 160;

/** One guess at who the client is. */
export interface Guess {
  member: Member;
  noise: number;
  weight: number;
}

export interface Belief {
  /** Their weights add up to 1. */
  guesses: Guess[];
  /** Whether some member who agrees with every answer would strictly prefer `first`. */
  allows(first: Payoff, second: Payoff): boolean;
}

export function appraisePayoff(payoff: Payoff, amount: number): number[] {
  const { outcomes, probabilities } = payoffDistribution(payoff);
  return appraise({ outcomes: outcomes.map((outcome) => outcome / amount), probabilities });
}

/** The chance that a client picks the side which is worth `lead` more to them. */
export function chanceOfChoosing(lead: number, noise: number): number {
  return SLIP + (1 - 2 * SLIP) / (1 + Math.exp(-lead / noise));
}

/** Evenly spaced draws, which keep a posterior's shape in far fewer guesses and need no seed. */
function thin(weights: Float64Array): Map<number, number> {
  const spacing = total(weights) / DRAWS;
  const drawn = new Map<number, number>();
  let owed = spacing / 2;
  weights.forEach((weight, i) => {
    owed += weight;
    const draws = Math.floor(owed / spacing);
    if (draws > 0) drawn.set(i, draws / DRAWS);
    owed -= draws * spacing;
  });
  return drawn;
}

/** The panel, reweighted by how well each member explains the answers. */
export function formBelief(plan: SurveyPlan, amount: number, answers: Answer[]): Belief {
  const panel = panelFor(plan.axioms);
  const difference = (first: Payoff, second: Payoff): number[] => {
    const other = appraisePayoff(second, amount);
    return appraisePayoff(first, amount).map((worth, a) => worth - other[a]);
  };
  const noises = STEADINESS.map(({ noise }) => noise * plan.scale);
  const weights = new Float64Array(noises.length * panel.length);
  STEADINESS.forEach(({ prior }, n) =>
    weights.fill(prior, n * panel.length, (n + 1) * panel.length),
  );
  const agrees = panel.map(() => true);

  for (const { preferred, over, indifferent } of answers) {
    const leads = difference(preferred, over);
    // Dividing by the total keeps a long list of answers from underflowing.
    const mass = total(weights);
    panel.forEach((member, m) => {
      const lead = worthTo(member, leads);
      if (lead < 0 || (indifferent && lead > 0)) agrees[m] = false;
      for (let n = 0; n < noises.length; n++) {
        const chance = chanceOfChoosing(lead, noises[n]);
        weights[n * panel.length + m] *= (indifferent ? chance * (1 - chance) : chance) / mass;
      }
    });
  }
  return {
    guesses: [...thin(weights)].map(([i, weight]) => ({
      member: panel[i % panel.length],
      noise: noises[Math.floor(i / panel.length)],
      weight,
    })),
    allows(first, second) {
      const leads = difference(first, second);
      return panel.some((member, m) => agrees[m] && worthTo(member, leads) > 1e-6 * plan.scale);
    },
  };
}
