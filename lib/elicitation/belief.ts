import { payoffDistribution, type Payoff } from "@/lib/risk/payoff";
import { total } from "@/lib/risk/vector";
import { comparisonsOf, type Answer } from "@/lib/robust/preferences";
import { chanceOfChoosing } from "./chance-of-choosing";
import { appraise, panelFor, type Panel } from "./panel";
import type { SurveyPlan } from "./plan";

/**
 * How unsteadily a client may answer: the scale of the logistic noise on the difference in worth,
 * as a return. The finest also stands for the gap between a real client and the nearest member.
 */
const STEADINESS = [
  { noise: 3e-4, prior: 0.4 },
  { noise: 12e-4, prior: 0.2 },
  { noise: 40e-4, prior: 0.3 },
  { noise: 120e-4, prior: 0.1 },
];
/** The belief is thinned to this many guesses before questions are weighed. */
const DRAWS = 160;

/** One guess at who the client is. */
export interface Guess {
  member: number;
  noise: number;
  weight: number;
}

export interface Belief {
  /** Their weights add up to 1. */
  guesses: Guess[];
  /** Whether some member who agrees with every answer would strictly prefer `first`. */
  allows(first: Payoff, second: Payoff): boolean;
}

export function appraisePayoff(payoff: Payoff, amount: number): Float64Array {
  const { outcomes, probabilities } = payoffDistribution(payoff);
  return Float64Array.from(
    appraise({ outcomes: outcomes.map((outcome) => outcome / amount), probabilities }),
  );
}

/** Evenly spaced draws, which keep a posterior's shape in far fewer guesses and need no seed. */
function thin(weights: Float64Array[], noises: number[]): Guess[] {
  const spacing = total(weights.map(total)) / DRAWS;
  const guesses: Guess[] = [];
  let owed = spacing / 2;
  weights.forEach((row, n) => {
    for (let member = 0; member < row.length; member++) {
      owed += row[member];
      if (owed < spacing) continue;
      const draws = Math.floor(owed / spacing);
      guesses.push({ member, noise: noises[n], weight: draws / DRAWS });
      owed -= draws * spacing;
    }
  });
  return guesses;
}

/** Multiplies each weight by `factor` times the chance of the answer, and gives their new total. */
function reweigh(
  weights: Float64Array,
  leads: Float64Array,
  noise: number,
  factor: number,
): number {
  let mass = 0;
  for (let m = 0; m < weights.length; m++) {
    mass += weights[m] *= factor * chanceOfChoosing(leads[m], noise);
  }
  return mass;
}

/** Writes how much more `first` is worth to each member, and lowers `least` to it. */
function findLeads(
  panel: Panel,
  first: Float64Array,
  second: Float64Array,
  leads: Float64Array,
  least: Float64Array,
): void {
  for (let m = 0; m < leads.length; m++) {
    leads[m] = panel.worthTo(m, first) - panel.worthTo(m, second);
    if (leads[m] < least[m]) least[m] = leads[m];
  }
}

/** The panel, reweighted by how well each member explains the answers. */
export function formBelief(plan: SurveyPlan, amount: number, answers: Answer[]): Belief {
  const panel = panelFor(plan.axioms);
  const noises = STEADINESS.map(({ noise }) => noise * plan.scale);
  const weights = STEADINESS.map(({ prior }) => new Float64Array(panel.size).fill(prior));
  const leads = new Float64Array(panel.size);
  const leastLeads = new Float64Array(panel.size);
  let mass = 1;
  for (const { preferred, over } of comparisonsOf(answers)) {
    findLeads(
      panel,
      appraisePayoff(preferred, amount),
      appraisePayoff(over, amount),
      leads,
      leastLeads,
    );
    // Dividing by the total keeps a long list of answers from underflowing.
    const factor = 1 / mass;
    mass = total(weights.map((row, n) => reweigh(row, leads, noises[n], factor)));
  }
  return {
    guesses: thin(weights, noises),
    allows(first, second) {
      const [one, other] = [first, second].map((payoff) => appraisePayoff(payoff, amount));
      return leastLeads.some(
        (least, m) =>
          least >= 0 && panel.worthTo(m, one) - panel.worthTo(m, other) > 1e-6 * plan.scale,
      );
    },
  };
}
