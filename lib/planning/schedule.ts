import type { AccountType, ByType, Taxed } from "./tax";

/**
 * In today's money, positive when paid in. Years count from 1. A monthly flow includes both
 * `fromYear` and `toYear`. A one-off sum comes at the end of its `year`, so 0 is today.
 * A saving that names an account goes `into` it whole, and the other flows are netted.
 */
export type Flow =
  | { monthly: number; fromYear?: number; toYear?: number; into?: AccountType }
  | { once: number; year: number };

export interface CashFlows {
  amount: number;
  years: number;
  flows: Flow[];
  /** The least that must be left at the end, after tax. */
  target: number;
  /** Where the amount is held. Absent where nothing is taxed. */
  taxed?: Taxed;
}

/** What the flows come to in one year, net. */
export interface YearFlows {
  monthly: number;
  once: number;
  /** The two parts of `monthly`. */
  saved: ByType;
  unnamed: number;
}

export function flowsIn(flows: Flow[], year: number): YearFlows {
  const saved = { taxable: 0, taxDeferred: 0, taxFree: 0 };
  const net = { monthly: 0, once: 0, saved, unnamed: 0 };
  for (const flow of flows) {
    if ("once" in flow) {
      if (flow.year === year) net.once += flow.once;
    } else if (year >= Math.max(1, flow.fromYear ?? 1) && year <= (flow.toYear ?? Infinity)) {
      net.monthly += flow.monthly;
      if (flow.into) saved[flow.into] += flow.monthly;
      else net.unnamed += flow.monthly;
    }
  }
  return net;
}
