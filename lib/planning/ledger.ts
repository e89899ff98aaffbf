import type { Blocks } from "./blocks";
import { afterSurprise } from "./inflation";
import type { PathYear } from "./paths";
import type { YearFlows } from "./schedule";

/** A payment or a target that is missed by this share of itself is missed by rounding alone. */
export const ROUNDING = 1e-9;

/** Marks a path that has run out, as against one that holds exactly nothing and may yet save. */
export const RUN_OUT = -1;

/** The money on every path, in today's money. */
export interface Ledger {
  /** Lives through one year, up to its last monthly flow. */
  advance(year: PathYear, flows: YearFlows): void;
  payOnce(sum: number): void;
  wealth(): Float64Array;
  /** What would be left if it were all taken out. */
  afterTax(): Float64Array;
}

function afterPaying(wealth: number, flow: number): number {
  const left = wealth + flow;
  if (left >= 0) return left;
  return left >= ROUNDING * flow ? 0 : RUN_OUT;
}

/**
 * A year's monthly flow has one sign, and growth is never negative. So wealth that falls below zero
 * in any month is still below it at the year's end, and one test a year finds every such path.
 */
export function untaxedLedger(amount: number, blocks: Blocks, paths: number): Ledger {
  const { growth, annuity, follows } = blocks;
  const wealth = new Float64Array(paths).fill(amount);
  return {
    advance({ starts, surprises }, { monthly }) {
      for (let path = 0; path < paths; path++) {
        if (wealth[path] === RUN_OUT) continue;
        const start = starts[path];
        const real = surprises ? afterSurprise(surprises[path], follows) : 1;
        wealth[path] = afterPaying(wealth[path] * real * growth[start], monthly * annuity[start]);
      }
    },
    payOnce(sum) {
      for (let path = 0; path < paths; path++)
        if (wealth[path] !== RUN_OUT) wealth[path] = afterPaying(wealth[path], sum);
    },
    wealth: () => wealth,
    afterTax: () => wealth,
  };
}
