import { payoffDistribution, type Payoff } from "@/lib/risk/payoff";
import { total } from "@/lib/risk/vector";
import { comparisonsOf, type Answer } from "@/lib/robust/preferences";
import { chanceOfChoosing } from "./chance-of-choosing";
import { appraise, panelFor, type Panel } from "@/lib/elicitation/panel";
import type { SurveyPlan } from "./plan";

/**
 * How unsteadily a client may answer: the scale of the logistic noise on the difference in worth,
 * as a return. The finest also stands for the gap between a real client and the nearest member.
 */
const NOISE_LEVELS = [
  { noise: 3e-4, prior: 0.4 },
  { noise: 12e-4, prior: 0.2 },
  { noise: 40e-4, prior: 0.3 },
  { noise: 120e-4, prior: 0.1 },
];
/** The posterior is resampled to this many particles before questions are scored. */
const DRAWS = 160;

/** One hypothesis about the client: a member of the panel, at a level of noise. */
export interface Particle {
  member: number;
  noise: number;
  weight: number;
}

export interface Belief {
  /** Their weights add up to 1. */
  particles: Particle[];
  /** Whether some member who agrees with every answer would strictly prefer `first`. */
  allows(first: Payoff, second: Payoff): boolean;
}

export function appraisePayoff(payoff: Payoff, amount: number): Float64Array {
  const { outcomes, probabilities } = payoffDistribution(payoff);
  return Float64Array.from(
    appraise({ outcomes: outcomes.map((outcome) => outcome / amount), probabilities }),
  );
}

/** Systematic resampling with a fixed offset, so that it needs no seed. */
function resample(weights: Float64Array[], noises: number[]): Particle[] {
  const spacing = total(weights.map(total)) / DRAWS;
  const particles: Particle[] = [];
  let cumulative = spacing / 2;
  weights.forEach((row, n) => {
    for (let member = 0; member < row.length; member++) {
      cumulative += row[member];
      if (cumulative < spacing) continue;
      const draws = Math.floor(cumulative / spacing);
      particles.push({ member, noise: noises[n], weight: draws / DRAWS });
      cumulative -= draws * spacing;
    }
  });
  return particles;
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

/** The posterior over the panel, by Bayes' rule from a uniform prior. */
export function formBelief(plan: SurveyPlan, amount: number, answers: Answer[]): Belief {
  const panel = panelFor(plan.axioms);
  const noises = NOISE_LEVELS.map(({ noise }) => noise * plan.scale);
  const weights = NOISE_LEVELS.map(({ prior }) => new Float64Array(panel.size).fill(prior));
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
    particles: resample(weights, noises),
    allows(first, second) {
      const [one, other] = [first, second].map((payoff) => appraisePayoff(payoff, amount));
      return leastLeads.some(
        (least, m) =>
          least >= 0 && panel.worthTo(m, one) - panel.worthTo(m, other) > 1e-6 * plan.scale,
      );
    },
  };
}
