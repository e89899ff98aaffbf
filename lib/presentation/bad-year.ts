import { period } from "@/lib/format/dates";
import { roundFigure } from "@/lib/format/money";
import { money, percent } from "@/lib/locale/formats";

interface Terms {
  currency: string;
  horizonMonths: number;
  /** With it, the loss is also given as a percentage. */
  amount?: number;
}

/**
 * The bad case to lead with. Over a long horizon even a bad stretch can show a gain, so it is a
 * year wherever one was stored.
 */
export function leadingBadCase(
  badYear: number | null | undefined,
  overHorizon: { bad: number; horizonMonths: number },
): { bad: number; horizonMonths: number } {
  return typeof badYear === "number" ? { bad: badYear, horizonMonths: 12 } : overHorizon;
}

/** "A bad year could lose $38,000 (15%)." `bad` is a gain, so a loss is negative. */
export function describeBadYear(bad: number, { currency, horizonMonths, amount }: Terms): string {
  const loss = roundFigure(-bad);
  if (loss <= 0)
    return `Even a bad ${period(horizonMonths)} shows no loss, though one is possible.`;
  const share = amount ? ` (${percent(loss / amount, loss < 0.1 * amount ? 1 : 0)})` : "";
  return `A bad ${period(horizonMonths)} could lose ${money(loss, currency)}${share}.`;
}
