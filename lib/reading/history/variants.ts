import { listed } from "@/lib/format/lists";
import { fold } from "../files/words";
import type { History } from "@/lib/market/history";
import { variance } from "@/lib/market/statistics";
import { quoted } from "@/lib/market/wording";

/** What index vendors add to a name to say how it treats dividends and the tax on them. */
const VARIANT_WORDS =
  /\b(price|net|gross|total|returns?|index|level|[png]r|[ng]?tri?|strd|netr|grtr|kurs(index)?|performance(index)?|netto|brutto|brut)\b/g;
/** Of the two variances together. For series that swing alike, this is a correlation of 0.9. */
const MOST_VARIANCE_APART = 0.1;

function stemOf(name: string): string {
  const words = fold(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "));
  return words.replace(VARIANT_WORDS, "").replaceAll(" ", "");
}

function moveTogether({ returns }: History, i: number, j: number): boolean {
  const varianceOf = (pick: (row: number[]) => number): number => variance(returns.map(pick));
  const together = varianceOf((row) => row[i]) + varianceOf((row) => row[j]);
  return varianceOf((row) => row[i] - row[j]) <= MOST_VARIANCE_APART * together;
}

/**
 * Warns of assets such as "World Price", "World Net" and "World Gross". The returns must agree
 * with the names, since NET and TR are tickers too.
 */
export function describeVariants(history: History): string[] {
  const byStem = new Map<string, number[]>();
  history.assets
    .map(stemOf)
    .forEach((stem, i) => byStem.set(stem, [...(byStem.get(stem) ?? []), i]));
  const groups = [...byStem.values()]
    .map(([first, ...others]) => [first, ...others.filter((i) => moveTogether(history, first, i))])
    .filter((group) => group.length > 1)
    .map((group) => group.map((i) => quoted(history.assets[i])).join(" / "));
  if (groups.length === 0) return [];
  return [
    `${listed(groups)} look like variants of one series, such as an index with and without ` +
      `dividends, but were read as separate assets. Keep one variant, usually the net total ` +
      `return, and leave out the others.`,
  ];
}
