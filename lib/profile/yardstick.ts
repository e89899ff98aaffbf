import { exponential } from "@/lib/elicitation/attitudes";
import { bestBy } from "@/lib/elicitation/best-by";
import { appraise, type Panel } from "@/lib/elicitation/panel";
import type { Distribution } from "@/lib/risk/distribution";
import { interpolate } from "@/lib/risk/interpolate";
import { POINTS_A_UNIT } from "./risk-level";

/**
 * The risk level of the best mix for each entropic aversion, on Ballast's assumptions of December
 * 2026, and a little past their boldest mix. It is frozen, so that no market moves a client's comfort.
 */
const YARDSTICK: [aversion: number, level: number][] = [
  [0.5, 90],
  [1, 83],
  [1.4, 76],
  [1.7, 66],
  [2.1, 55],
  [2.6, 46],
  [3.3, 39],
  [4.3, 33],
  [6, 28],
  [8.5, 23],
  [12, 16],
  [18, 11],
  [30, 7],
  [60, 3],
];

const [BOLD_MEAN, BOLD_DEVIATION] = [0.08, 0.3];
/** Nearly normal: the outcomes of eight tosses of a coin. */
const BOLD_YEAR: Distribution = {
  outcomes: [-4, -3, -2, -1, 0, 1, 2, 3, 4].map(
    (k) => BOLD_MEAN + (k * BOLD_DEVIATION) / Math.SQRT2,
  ),
  probabilities: [1, 8, 28, 56, 70, 56, 28, 8, 1].map((ways) => ways / 256),
};

/** A member's aversion is smooth if they pay under this share of its deviation to be rid of so small a risk. */
const [SMALL_LEVEL, SMOOTH_PRICE] = [0.1, 0.01];

const RISING = YARDSTICK.toReversed();
const TOLERANCES = RISING.map(([aversion, level]) => [level, 1 / aversion] as const);
const BY_WORTH = RISING.map(
  ([aversion, level]) => [exponential(aversion)(BOLD_YEAR), level] as const,
);

const [LEAST_COMFORT, MOST_COMFORT] = [RISING[0][1], YARDSTICK[0][1]];

export function aversionAt(level: number): number {
  return 1 / interpolate(TOLERANCES, level);
}

/** The bold year's swings about a mean of nothing, scaled to a risk level. */
function swingsAt(level: number): Distribution {
  const scale = level / POINTS_A_UNIT / BOLD_DEVIATION;
  return { ...BOLD_YEAR, outcomes: BOLD_YEAR.outcomes.map((x) => scale * (x - BOLD_MEAN)) };
}

/** A mix for each level, paid just so much that the yardstick's entropic client would stop at it. */
function yardstickMixes(): number[][] {
  let reward = 0;
  return Array.from({ length: MOST_COMFORT + 1 }, (_, level) => {
    const entropic = exponential(aversionAt(level - 0.5));
    if (level > 0) reward += entropic(swingsAt(level - 1)) - entropic(swingsAt(level));
    return appraise(swingsAt(level)).map((worth) => worth + reward);
  });
}

const levels = new WeakMap<Panel, Float64Array>();

/**
 * Each member's level over the long run. One whose aversion is smooth keeps the level that they would
 * choose for a year. One who charges for even the smallest risk would choose all or nothing, and
 * gets the level of the entropic client who puts the same worth on a bold year: only an entropic
 * client judges a year alike however many follow it.
 */
export function longRunLevels(panel: Panel): Float64Array {
  const known = levels.get(panel);
  if (known) return known;
  const mixes = yardstickMixes();
  const [bold, small] = [BOLD_YEAR, swingsAt(SMALL_LEVEL)].map(appraise);
  const found = Float64Array.from({ length: panel.size }, (_, member) => {
    const price = -panel.worthTo(member, small) / (SMALL_LEVEL / POINTS_A_UNIT);
    if (price > SMOOTH_PRICE) return interpolate(BY_WORTH, panel.worthTo(member, bold));
    const best = bestBy([...mixes.keys()], (level) => panel.worthTo(member, mixes[level]));
    return Math.max(LEAST_COMFORT, best);
  });
  levels.set(panel, found);
  return found;
}
