import { total } from "@/lib/risk/vector";
import { allocationLines, type AllocationLine } from "./allocation";

interface Sum {
  amount: number;
  currency: string;
  /** Null where no mix is approved. */
  lines: AllocationLine[] | null;
  /** Null where no holdings are recorded. */
  held: number | null;
}

export interface GoalTotal {
  currency: string;
  goals: number;
  amount: number;
  /** The part of the amount that has an approved mix, and those mixes taken together. */
  approvedAmount: number;
  lines: AllocationLine[];
  /** Null unless every goal has its holdings recorded, since a part would pass for the whole. */
  held: number | null;
}

function totalOf(currency: string, sums: Sum[]): GoalTotal {
  const lines = sums.flatMap((sum) => sum.lines ?? []);
  const assets = [...new Set(lines.map(({ asset }) => asset))];
  const amounts = assets.map((name) =>
    total(lines.filter(({ asset }) => asset === name).map(({ amount }) => amount)),
  );
  const approvedAmount = total(amounts);
  const weights = amounts.map((amount) => amount / approvedAmount);
  const held = sums.flatMap((sum) => sum.held ?? []);
  return {
    currency,
    goals: sums.length,
    amount: total(sums.map(({ amount }) => amount)),
    approvedAmount,
    lines: approvedAmount > 0 ? allocationLines(assets, weights, approvedAmount) : [],
    held: held.length === sums.length ? total(held) : null,
  };
}

/** One total a currency: Ballast knows no exchange rates. */
export function goalTotals(sums: Sum[]): GoalTotal[] {
  return [...new Set(sums.map(({ currency }) => currency))].map((currency) =>
    totalOf(
      currency,
      sums.filter((sum) => sum.currency === currency),
    ),
  );
}
