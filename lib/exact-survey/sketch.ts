import { quantile, type Distribution } from "@/lib/risk/distribution";
import { ascendingOrder, total } from "@/lib/risk/vector";
import type { SortedYears } from "./kinds-of-year";
import type { Lottery } from "./plan";

const MOST_OUTCOMES = 6;
/** Tail means alone would allow a windfall that the portfolio has less than 1 chance in 100 to pay. */
const HIGHEST_LEVEL = 0.99;
const DRIFT = 1e-9;
/**
 * Drafts whose last outcomes touch the portfolio's curve about this near each other share one state
 * of the dynamic program.
 */
const BUCKETS = 80;

/** The weight that a typical risk-averse client gives to all but the worst `level` share. */
function weightAbove(level: number): number {
  return 1 - level ** 0.6;
}

const WEIGHT_ABOVE = Array.from({ length: 100 }, (_, step) => weightAbove(step / 100));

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
  /** To the typical client. */
  worth: number;
  /** The worth that it gives up against the portfolio, up to `touches`. */
  loss: number;
}

type Extend = (draft: Draft, step: number) => Draft;

/** Gives a draft one more outcome from `step` on, as high as the portfolio's tail means allow. */
function extender({ outcomes, probabilities }: Distribution): Extend {
  const levels: number[] = [];
  const sums: number[] = [];
  const above: number[] = [];
  const worths: number[] = [];
  probabilities.forEach((chance, i) => {
    levels.push((levels[i - 1] ?? 0) + chance);
    sums.push((sums[i - 1] ?? 0) + chance * outcomes[i]);
    above.push(weightAbove(levels[i]));
    worths.push((worths[i - 1] ?? 0) + ((above[i - 1] ?? 1) - above[i]) * outcomes[i]);
  });
  const highest = quantile({ outcomes, probabilities }, HIGHEST_LEVEL + DRIFT);
  return (before, step) => {
    const level = step / 100;
    const sum = before.sum + (before.outcome * (step - before.step)) / 100;
    // The sums are convex in the level, so bisection finds the tangent.
    let low = 0;
    for (let high = levels.length - 1; low < high;) {
      const i = (low + high) >> 1;
      const reach = levels[i] - level;
      if (reach > DRIFT && sums[i] - sum <= outcomes[i + 1] * reach) high = i;
      else low = i + 1;
    }
    const outcome = Math.min((sums[low] - sum) / (levels[low] - level), highest);
    const worth = before.worth + (outcome - before.outcome) * WEIGHT_ABOVE[step];
    const loss = worths[low] - (worth - outcome * above[low]);
    return { before, step, outcome, sum, touches: levels[low], worth, loss };
  };
}

/**
 * A lottery of at most six outcomes, with chances in whole hundredths, whose tail means stay at or
 * below the portfolio's. Accepting it therefore says something certain about the portfolio. Dynamic
 * programming places the steps so that it loses little worth.
 */
export function sketchLottery(returns: Distribution): Lottery {
  const extend = extender(returns);
  const [[worst], [touches]] = [returns.outcomes, returns.probabilities];
  let best: Draft = { step: 0, outcome: worst, sum: 0, touches, worth: worst, loss: 0 };
  let drafts = [best];
  for (let size = 1; size < MOST_OUTCOMES; size++) {
    const bestAt: Draft[] = [];
    for (const draft of drafts) {
      const first = Math.max(draft.step + 1, Math.ceil(100 * (draft.touches - DRIFT)));
      for (let step = first; step < 100; step++) {
        const longer = extend(draft, step);
        const bucket = Math.round(BUCKETS * Math.sqrt(longer.touches));
        if (longer.loss < (bestAt[bucket]?.loss ?? Infinity)) bestAt[bucket] = longer;
        if (longer.worth > best.worth + DRIFT) best = longer;
      }
    }
    drafts = Object.values(bestAt);
  }
  const chain: Draft[] = [];
  for (let draft: Draft | undefined = best; draft; draft = draft.before) chain.unshift(draft);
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
  const worstReturns = kinds.map(({ kind }) =>
    returns.reduce(
      (least, value, s) => (kindOfScenario[s] === kind ? Math.min(least, value) : least),
      Infinity,
    ),
  );
  const chances = inHundredths(kinds.map(({ probability }) => probability));
  const order = ascendingOrder(worstReturns);
  return {
    outcomes: order.map((k) => worstReturns[k]),
    probabilities: order.map((k) => chances[k]),
    years: order.map((k) => kinds[k].kind),
  };
}
