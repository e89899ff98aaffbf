import { inner, product } from "@/lib/risk/vector";
import { bestBy, topBy } from "@/lib/elicitation/best-by";
import { chanceOfChoosing } from "./chance-of-choosing";
import type { Guarantees } from "./guarantees";
import { withoutMinusZero } from "./money";
import { quantilesOf, type Decision } from "./decision";
import type { Option } from "@/lib/elicitation/question";

/** Ranks by expected regret. The likeliest sketches are nearly the same, so a refusal needs others. */
const TARGET_RANKS = [0, 1, 2, 4, 7, 11, 17, 26];
/** An offer is set so that about this share of the belief would refuse the sketch. */
const OFFER_LEVELS = [0.02, 0.08, 0.18, 0.35, 0.55];
/** What a basis point between the stated worth and the true one costs, in basis points of regret. */
const COST_OF_SLACK = 0.03;
/** A question must be expected to save a tenth of a basis point. */
const LEAST_GAIN = 1e-5;

/** The candidate that the programs would pick, and what that costs each particle. */
interface Incumbent {
  guarantee: number;
  losses: Float64Array;
}

/** A sketch against a sure amount. */
interface Offer {
  options: [Option, Option];
  /** For each particle, the chance of taking the sketch. */
  chances: Float64Array;
  ifTaken: Incumbent;
}

function incumbentOf({ prospects, amount }: Decision, guarantees: number[]): Incumbent {
  const guarantee = Math.max(...guarantees);
  const prospect = prospects[guarantees.indexOf(guarantee)];
  const sketchWorth = prospect.sketchWorth();
  const losses = prospect.regret.map(
    (value, g) => value + COST_OF_SLACK * Math.abs(sketchWorth[g] - guarantee / amount),
  );
  return { guarantee, losses };
}

function offersOn(k: number, decision: Decision, guarantees: Guarantees, now: Incumbent): Offer[] {
  const { amount, unit, weights, noises } = decision;
  const { option } = decision.prospects[k];
  if ("sure" in option) return [];
  const sketchWorth = decision.prospects[k].sketchWorth();
  const { leads, upperBound } = guarantees.from(k);
  // An offer below this could not change which candidate is picked.
  const least = Math.max(now.guarantee - Math.max(...leads), guarantees.now[k]);
  // An unsteady client needs a wider margin before they reliably accept.
  const lessNoise = (count: number): Float64Array =>
    sketchWorth.map((worth, g) => worth - count * noises[g]);
  const wanted = [
    ...quantilesOf(sketchWorth, weights, OFFER_LEVELS),
    ...quantilesOf(lessNoise(2), weights, [0.1, 0.35]),
    ...quantilesOf(lessNoise(4), weights, [0.1]),
  ].map((worth) => Math.floor((worth * amount) / unit));
  const lowest = Math.floor(least / unit + 1e-6) + 1;
  return [...new Set(wanted.map((steps) => withoutMinusZero(Math.max(steps, lowest) * unit)))]
    .filter((sure) => sure < upperBound)
    .map((sure) => ({
      options: [option, { sure }],
      chances: sketchWorth.map((worth, g) => chanceOfChoosing(worth - sure / amount, noises[g])),
      ifTaken: incumbentOf(
        decision,
        leads.map((lead) => sure + lead),
      ),
    }));
}

/** The loss that an offer is expected to save. `weights` need not add up to 1. */
function saving({ chances, ifTaken }: Offer, now: Incumbent, weights: Float64Array): number {
  if (ifTaken.guarantee <= now.guarantee) return 0;
  let sum = 0;
  for (let g = 0; g < weights.length; g++) {
    sum += weights[g] * chances[g] * (now.losses[g] - ifTaken.losses[g]);
  }
  return sum;
}

/**
 * The programs credit only what was accepted. These comparisons offer a likely best sketch against
 * a sure amount, best first, by what they and the best question after them are expected to save.
 */
export function proposeConfirming(
  decision: Decision,
  guarantees: Guarantees,
  isLast: boolean,
): [Option, Option][] {
  const { prospects, weights, scale } = decision;
  const now = incumbentOf(decision, guarantees.now);
  const order = topBy([...prospects.keys()], (k) => -prospects[k].expectedRegret);
  const targets = new Set([
    ...order.filter((_, rank) => TARGET_RANKS.includes(rank)),
    // Without law invariance the best portfolios may have sketches that nobody would take.
    ...topBy(
      order.filter(
        (k) =>
          "years" in prospects[k].option &&
          prospects[k].expectedRegret < inner(weights, now.losses),
      ),
      (k) => inner(weights, prospects[k].sketchWorth()),
      2,
    ),
    bestBy(order, (k) => guarantees.now[k]),
  ]);
  const offers = [...targets].flatMap((k) => offersOn(k, decision, guarantees, now));
  const bestSaving = (after: Incumbent, likelihoods: Float64Array): number => {
    const updated = product(weights, likelihoods);
    return Math.max(0, ...offers.map((offer) => saving(offer, after, updated)));
  };
  const scored = offers.map((offer) => {
    const later = isLast
      ? 0
      : bestSaving(offer.ifTaken, offer.chances) +
        bestSaving(
          now,
          offer.chances.map((chance) => 1 - chance),
        );
    return { offer, value: saving(offer, now, weights) + later };
  });
  return topBy(scored, ({ value }) => value)
    .filter(({ value }) => value > LEAST_GAIN * scale)
    .map(({ offer }) => offer.options);
}
