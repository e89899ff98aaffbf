import type { AllocationLine } from "@/lib/advice/allocation";
import { percent } from "@/lib/locale/formats";

/** The lines that hold money, each with its share in words. A sliver must not read as "0.0%". */
export function heldLines<Line extends AllocationLine>(
  lines: Line[],
): (Line & { shareText: string })[] {
  return lines
    .filter(({ amount, share }) => amount > 0 || share > 0)
    .map((line) => ({ ...line, shareText: line.share > 0 ? percent(line.share) : "under 0.1%" }));
}

const MOST_CHANGES_NAMED = 3;

/** The largest changes between two allocations: "US stocks 40.0% to 55.0%; Cash 60.0% to 45.0%". */
export function describeChanges(before: AllocationLine[], after: AllocationLine[]): string {
  const [was, is] = [before, after].map((lines) => new Map(lines.map((l) => [l.asset, l.share])));
  return [...new Set([...was.keys(), ...is.keys()])]
    .map((asset) => ({ asset, from: was.get(asset) ?? 0, to: is.get(asset) ?? 0 }))
    .filter(({ from, to }) => from !== to)
    .sort((a, b) => Math.abs(b.to - b.from) - Math.abs(a.to - a.from))
    .slice(0, MOST_CHANGES_NAMED)
    .map(({ asset, from, to }) => `${asset} ${percent(from)} to ${percent(to)}`)
    .join("; ");
}

export const LUCKY_HISTORY =
  "This mix swings widely, and its history is too kind to it. That is luck, and no sign of safety: it can lose heavily.";

/** Stands beside every projection, on screen and on paper. */
export const HYPOTHETICAL =
  "These figures are hypothetical. They rest on assumptions about markets, with this mix bought " +
  "at the start and left alone, after the funds' stated fees and before advice fees, tax and " +
  "inflation. They are no forecast, and the future can be worse than any of them.";
