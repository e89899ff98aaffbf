import type { Distribution } from "@/lib/risk/distribution";
import { tailCurve } from "@/lib/risk/tail-curve";
import { ascendingOrder, inner, total } from "@/lib/risk/vector";
import { dot, minus, term } from "@/lib/solver/expression";
import { withProgram } from "@/lib/solver/program";
import { bestBy } from "./best-by";
import type { SortedYears } from "./kinds-of-year";
import type { Lottery } from "./plan";

/** Cumulative chances out of 100 at which a sketch steps up to its next outcome. */
const STEPS: number[] = [1, 7, 25, 60, 88];
const MOST_LEVELS = 150;
const TILT = 1;

/** A market of few scenarios has steps of its own, which the sketch does well to follow. */
function chancesFor(levels: number[]): number[] {
  const own = [...new Set(levels.map((level) => Math.ceil(100 * level - 1e-9)))].filter(
    (step) => step > 0 && step < 100,
  );
  const steps: number[] = [];
  for (const wanted of STEPS) {
    const free = own.filter((step) => !steps.includes(step));
    if (free.length > 0) steps.push(bestBy(free, (step) => -Math.abs(step - wanted)));
  }
  steps.sort((a, b) => a - b);
  return [...steps, 100].map((step, k) => (step - (steps[k - 1] ?? 0)) / 100);
}

/** How much of each outcome's chance lies within the worst `level` share, as a part of that share. */
function tailShares(chances: number[], level: number): number[] {
  let left = level;
  return chances.map((chance) => {
    const taken = Math.min(chance, left);
    left -= taken;
    return taken / level;
  });
}

/**
 * The highest lottery of at most six outcomes whose tail means stay at or below the portfolio's.
 * Accepting it therefore says something certain about the portfolio.
 */
export function sketchLottery(returns: Distribution): Lottery {
  const curve = tailCurve(returns);
  const chances = chancesFor(curve.levels);
  const stride = Math.ceil(curve.levels.length / MOST_LEVELS);
  const levels = curve.levels.filter((_, i, all) => (all.length - 1 - i) % stride === 0 || i < 20);
  const worst = returns.outcomes[0];
  const range = returns.outcomes[returns.outcomes.length - 1] - worst || 1;
  const heights = withProgram((program) => {
    const height = program.variables(chances.length, { upper: 1 });
    height
      .slice(1)
      .forEach((next, k) => program.atLeast(minus(term(1, next), term(1, height[k])), 0));
    for (const level of levels) {
      program.atMost(dot(tailShares(chances, level), height), (curve.at(level) - worst) / range);
    }
    // Low outcomes count for more, as they do for any risk-averse client.
    const importance = chances.map(
      (chance, k) => chance * (1 + TILT * (total(chances.slice(k)) - chance / 2)),
    );
    return program.maximise(dot(importance, height)).values(height);
  });
  // The levels that were left out of the program must hold too.
  const excess = curve.levels.reduce(
    (most, level) =>
      Math.max(most, worst + range * inner(tailShares(chances, level), heights) - curve.at(level)),
    0,
  );
  return {
    outcomes: heights.map((height) => worst + range * height - excess),
    probabilities: chances,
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
