import { BallastError } from "@/lib/errors";
import type { Blocks } from "./blocks";
import { ROUNDING, RUN_OUT, untaxedLedger, type Ledger } from "./ledger";
import type { Paths } from "./paths";
import { flowsIn, type CashFlows } from "./schedule";
import { taxedLedger } from "./taxed-ledger";

/** Percentiles of wealth at the end of a year, in today's money and before any tax on it. */
export interface ProjectedYear {
  year: number;
  p10: number;
  p25: number;
  p50: number;
  p75: number;
  p90: number;
  /** The share of paths that have run out by then. */
  ranOut: number;
}

export interface Projection {
  chanceOfSuccess: number;
  /** The sampling error of that chance. */
  standardError: number;
  years: ProjectedYear[];
  /** The last year, had it all been taken out. Only where something is taxed. */
  afterTax?: ProjectedYear;
}

function simulate(
  { amount, years, flows, taxed }: CashFlows,
  blocks: Blocks,
  paths: Paths,
  atYearEnd?: (ledger: Ledger, year: number) => void,
): Ledger {
  const count = paths[0].starts.length;
  const ledger = taxed ? taxedLedger(taxed, blocks, count) : untaxedLedger(amount, blocks, count);
  for (let year = 0; year <= years; year++) {
    const due = flowsIn(flows, year);
    if (year > 0) ledger.advance(paths[year - 1], due);
    if (due.once !== 0) ledger.payOnce(due.once);
    if (year > 0) atYearEnd?.(ledger, year);
  }
  return ledger;
}

function shareReaching(target: number, wealth: Float64Array): number {
  const enough = target * (1 - ROUNDING);
  let successes = 0;
  for (let path = 0; path < wealth.length; path++) if (wealth[path] >= enough) successes++;
  return successes / wealth.length;
}

/** The share of paths that never run out, and end at the target or above. */
export function chanceOfSuccess(cashFlows: CashFlows, blocks: Blocks, paths: Paths): number {
  return shareReaching(cashFlows.target, simulate(cashFlows, blocks, paths).afterTax());
}

function summarise(wealth: Float64Array, year: number): ProjectedYear {
  const sorted = wealth.toSorted();
  if (!Number.isFinite(sorted[sorted.length - 1])) {
    throw new BallastError(
      "invalid_input",
      `Wealth grows beyond any number by year ${year}. Returns are monthly and decimal (0.01 is 1%).`,
    );
  }
  const percentile = (rank: number): number =>
    Math.max(0, sorted[Math.ceil((rank * sorted.length) / 100) - 1]);
  const [p10, p25, p50, p75, p90] = [10, 25, 50, 75, 90].map(percentile);
  const ranOut = (sorted.lastIndexOf(RUN_OUT) + 1) / sorted.length;
  return { year, p10, p25, p50, p75, p90, ranOut };
}

export function project(cashFlows: CashFlows, blocks: Blocks, paths: Paths): Projection {
  const years: ProjectedYear[] = [];
  const left = simulate(cashFlows, blocks, paths, (ledger, year) =>
    years.push(summarise(ledger.wealth(), year)),
  ).afterTax();
  const chance = shareReaching(cashFlows.target, left);
  return {
    chanceOfSuccess: chance,
    standardError: Math.sqrt((chance * (1 - chance)) / left.length),
    years,
    ...(cashFlows.taxed && { afterTax: summarise(left, cashFlows.years) }),
  };
}
