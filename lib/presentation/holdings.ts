import type { Trade } from "@/lib/advice/holdings";
import { listed } from "@/lib/format/lists";
import { money } from "@/lib/locale/formats";
import { total } from "@/lib/risk/vector";
import { verbFor } from "./trades";

export function describeTrade({ name, held, target }: Trade, currency: string): string {
  if (held === target) return "Keep";
  const change = target - held;
  return `${verbFor({ asset: name, change })} ${money(Math.abs(change), currency)}`;
}

/** Whatever makes the trades more than a plain rebalancing, a sentence each. */
export function tradeNotes(all: Trade[], currency: string): string[] {
  const [held, target] = [total(all.map((t) => t.held)), total(all.map((t) => t.target))];
  const unmapped = all.filter(({ isUnmapped }) => isUnmapped);
  const gap = money(Math.abs(target - held), currency);
  const notes = [
    unmapped.length > 0 &&
      `No asset of this market stands for ${listed(unmapped.map(({ name }) => name))}, worth ${money(total(unmapped.map((t) => t.held)), currency)}. That money is shown as sold, and the figures for the current holdings describe only the rest.`,
    held !== target &&
      `The holdings come to ${money(held, currency)}, and the session is about ${money(target, currency)}. So these trades ${target > held ? `need ${gap} of new money` : `leave ${gap} over`}.`,
  ];
  return notes.filter((note) => note !== false);
}
