import { z } from "zod";
import type { Part } from "@/lib/market/fund-table/on-market";
import { total } from "@/lib/risk/vector";
import { shareIn, wholly } from "./held/parts";
import { shareMoved, type Mix } from "./mix";

export const MOST_KEPT = 20;

/** A fund moves as the assets that it counts as. A company has a risk of its own on top. */
export const HOLDING_KINDS = ["fund", "company"] as const;
export type HoldingKind = (typeof HOLDING_KINDS)[number];

/** Where a holding's parts come from. Those from its name are a suggestion, until the firm confirms them. */
export const BASES = ["firm", "market", "table", "name", "none"] as const;

/** What a symbol counts as on one market. */
export interface Counted {
  /** Empty where no asset of this market stands for it. */
  parts: Part[];
  /** The one asset that it is, or nearly is. Only for showing: figures come from `parts`. */
  asset: string;
  basis: (typeof BASES)[number];
  kind: HoldingKind;
  /** A fund of one industry, country or commodity, on which the firm has not ruled. */
  isSpecialised: boolean;
}

export interface Holding extends Counted {
  symbol: string;
  description: string;
  value: number;
  /** What was paid for the whole position. */
  costBasis: number | null;
  /** The share of the position that recommendations keep. */
  keptShare: number;
}

/** By asset, as earlier approvals hold them. */
export const tradeSchema = z.object({
  /** An asset, or the symbol of a holding that stands for none. */
  name: z.string(),
  isUnmapped: z.boolean(),
  held: z.number(),
  target: z.number(),
});
export type Trade = z.output<typeof tradeSchema>;

/** A kept position's name among a recommendation's assets. */
export const keptName = (symbol: string): string => `${symbol} (kept)`;

/** The assets that a holding can stand in for in a mix. None for what is riskier than they are. */
export function countsAs({ parts, kind, isSpecialised }: Counted): Part[] {
  return kind === "company" || isSpecialised ? [] : parts;
}

/** The share of the holdings that would have to be sold to reach a mix. A model's own `funds` are never too narrow. */
export function drift(
  holdings: Holding[],
  target: Mix,
  funds: { symbol: string }[] = [],
): number | null {
  const advised = new Set(funds.map(({ symbol }) => symbol.toUpperCase()));
  const whole = total(holdings.map(({ value }) => value));
  if (whole <= 0) return null;
  const pieces = holdings.flatMap((holding) => {
    const name = keptName(holding.symbol);
    const kept = target.assets.includes(name) ? holding.value * holding.keptShare : 0;
    return [
      { parts: wholly(name), value: kept },
      {
        parts: advised.has(holding.symbol.toUpperCase()) ? holding.parts : countsAs(holding),
        value: holding.value - kept,
      },
    ];
  });
  const weights = target.assets.map(
    (asset) => total(pieces.map(({ parts, value }) => value * shareIn(parts, asset))) / whole,
  );
  return shareMoved({ assets: target.assets, weights }, target);
}
