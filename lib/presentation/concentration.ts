import type { Concentration } from "@/lib/advice/concentration";
import { listed } from "@/lib/format/lists";
import { percent } from "@/lib/locale/formats";

const MOST_NAMED = 3;

/** One warning for all of a mix's concentrations, or null where it has none. */
export function describeConcentration(bets: Concentration[]): string | null {
  if (bets.length === 0) return null;
  const parts = bets.map(({ assets, share }) => `${percent(share, 0)} in ${listed(assets)}`);
  const what = bets.length > 1 ? "any one of these" : "that alone";
  return `This mix has ${listed(parts, MOST_NAMED)}. A bad run for ${what} would hurt, even while wider markets rise.`;
}
