import type { Distribution } from "@/lib/risk/distribution";
import { ascendingOrder, total } from "@/lib/risk/vector";
import { bestBy } from "./best-by";
import type { SortedYears } from "./kinds-of-year";
import type { Lottery } from "./plan";

const MOST_OUTCOMES = 6;
const DRIFT = 1e-9;
/** Drafts whose last outcomes touch the portfolio's curve about this near each other are rivals. */
const PLACES = 80;

/** The weight that a typical risk-averse client gives to all but the worst `step` in 100. */
const WEIGHT_ABOVE = Array.from({ length: 100 }, (_, step) => 1 - (step / 100) ** 0.6);

/** A sketch in the making. Its last outcome has all the chance that is left. */
interface Draft {
  before?: Draft;
  /** The last outcome starts at this cumulative chance, out of 100. */
  step: number;
  outcome: number;
  /** Σ chance · outcome below `step`. */
  sum: number;
  /** The level at which its tail mean meets the portfolio's. */
  touches: number;
  worth: number;
}

/** Gives a draft one more outcome from `step` on, as high as the portfolio's tail means allow. */
function extender({
  outcomes,
  probabilities,
}: Distribution): (draft: Draft, step: number) => Draft {
  const levels: number[] = [];
  const sums: number[] = [];
  probabilities.forEach((chance, i) => {
    levels.push((levels[i - 1] ?? 0) + chance);
    sums.push((sums[i - 1] ?? 0) + chance * outcomes[i]);
  });
  return (before, step) => {
    const level = step / 100;
    const sum = before.sum + (before.outcome * (step - before.step)) / 100;
    const slopeTo = (i: number): number => (sums[i] - sum) / (levels[i] - level);
    // The sums are convex in the level, so bisection finds the tangent.
    let low = 0;
    for (let high = levels.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (levels[middle] > level + DRIFT && slopeTo(middle) <= outcomes[middle + 1]) high = middle;
      else low = middle + 1;
    }
    const outcome = slopeTo(low);
    const worth = before.worth + (outcome - before.outcome) * WEIGHT_ABOVE[step];
    return { before, step, outcome, sum, touches: levels[low], worth };
  };
}

/**
 * A lottery of at most six outcomes, with chances in whole hundredths, whose tail means stay at or
 * below the portfolio's. Accepting it therefore says something certain about the portfolio. Dynamic
 * programming places the steps so that it loses as little worth as it can.
 */
export function sketchLottery(returns: Distribution): Lottery {
  const extend = extender(returns);
  const [worst] = returns.outcomes;
  let drafts: Draft[] = [
    { step: 0, outcome: worst, sum: 0, touches: returns.probabilities[0], worth: worst },
  ];
  for (let size = 1; size < MOST_OUTCOMES; size++) {
    const bestAt = new Map<number, Draft>();
    const enter = (draft: Draft): void => {
      const place = Math.round(PLACES * Math.sqrt(draft.touches));
      if (draft.worth > (bestAt.get(place)?.worth ?? -Infinity)) bestAt.set(place, draft);
    };
    drafts.forEach(enter);
    for (const draft of drafts) {
      const first = Math.max(draft.step + 1, Math.ceil(100 * (draft.touches - DRIFT)));
      for (let step = first; step < 100; step++) enter(extend(draft, step));
    }
    drafts = [...bestAt.values()];
  }
  const chain: Draft[] = [];
  for (
    let draft: Draft | undefined = bestBy(drafts, ({ worth }) => worth);
    draft;
    draft = draft.before
  ) {
    chain.unshift(draft);
  }
  return {
    outcomes: chain.map(({ outcome }) => outcome),
    probabilities: chain.map(({ step }, k) => ((chain[k + 1]?.step ?? 100) - step) / 100),
  };
}

/** Whole hundredths that add up to 1, none of them zero. */
function inHundredths(probabilities: number[]): number[] {
  const counts = probabilities.map((probability) => Math.max(1, Math.round(100 * probability)));
  counts[counts.indexOf(Math.max(...counts))] += 100 - total(counts);
  return counts.map((count) => count / 100);
}

/** Without law invariance only this is certain: the portfolio's worst return in each kind of year. */
export function sketchByYears(returns: number[], { kinds, kindOfScenario }: SortedYears): Lottery {
  const floors = kinds.map(({ kind }) =>
    returns.reduce(
      (least, value, s) => (kindOfScenario[s] === kind ? Math.min(least, value) : least),
      Infinity,
    ),
  );
  const chances = inHundredths(kinds.map(({ probability }) => probability));
  const order = ascendingOrder(floors);
  return {
    outcomes: order.map((k) => floors[k]),
    probabilities: order.map((k) => chances[k]),
    years: order.map((k) => kinds[k].kind),
  };
}
