import { month } from "@/lib/locale/formats";
import { listed } from "@/lib/format/lists";
import type { Provenance } from "@/lib/market/funds/provenance";
import type { MarketSettings } from "@/lib/market/settings";

const MOST_NAMED = 20;

/** Empty where they are the same, or where the market has no currency. */
export function currencyWarnings(session?: string, market?: string | null): string[] {
  if (!session || !market || session === market) return [];
  return [
    `The money is in ${session}, but the investments' returns are measured in ${market}. The figures leave out moves in the exchange rate, so gains and losses in ${session} could be much larger than shown, even on cash.`,
  ];
}

/** What was converted and borrowed, for the assets and dates in use, a sentence each. */
export function describeProvenance(
  { assets, from = "" }: MarketSettings,
  { currency, converted = [], borrowed = [] }: Provenance = {},
): string[] {
  const shown = new Map(assets.map(({ column, name }) => [column, name]));
  const loans = borrowed.filter(({ asset, until }) => shown.has(asset) && until >= from);
  const inUse = converted.filter(
    ({ asset }) => shown.has(asset) || loans.some(({ standIn }) => standIn === asset),
  );
  const nameOf = (column: string): string => shown.get(column) ?? column;
  return [
    ...[...new Set(inUse.map((each) => each.from))].map((code) => {
      const own = inUse.filter((each) => each.from === code).map(({ asset }) => nameOf(asset));
      return `The returns of ${listed(own, MOST_NAMED)} were converted from ${code} to ${currency} at the firm's exchange rates, so they include the currency's moves.`;
    }),
    ...loans.map(
      ({ asset, standIn, until }) =>
        `${nameOf(asset)} has a short history of its own. Up to ${month(until)}, its returns are those of a stand-in, ${nameOf(standIn)}, and it might have done better or worse.`,
    ),
  ];
}
