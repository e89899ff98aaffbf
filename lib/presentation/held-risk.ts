import type { HeldRisk } from "@/lib/advice/held/standing";
import { listed } from "@/lib/format/lists";
import { count, percent } from "@/lib/locale/formats";
import { total } from "@/lib/risk/vector";

const MOST_NAMED = 3;

function shareOf(parts: { share: number }[]): string {
  const share = total(parts.map((part) => Math.abs(part.share)));
  return share < 0.005 ? "under 1%" : percent(share, 0);
}

function concentration({ concentrated, companies }: HeldRisk): string | false {
  if (concentrated.length === 0) {
    return (
      companies.length > 0 &&
      `The figures count the extra risk of ${count(companies.length, "single company", "single companies")}, ${shareOf(companies)} of the holdings.`
    );
  }
  const symbols = listed(
    concentrated.map(({ symbol }) => symbol),
    MOST_NAMED,
  );
  const what = concentrated.length > 1 ? `${concentrated.length} companies` : "one company";
  return `${shareOf(concentrated)} of the holdings is in ${what}, ${symbols}. A company can fall much further than the market, so the figures include an estimate of that risk.`;
}

function standIns({ standIns: all }: HeldRisk): string | false {
  if (all.length === 0) return false;
  const counted = all.map(({ asset, isCompany }) =>
    isCompany ? `one company within ${asset}` : asset,
  );
  if (all.length === 1) {
    return `${all[0].symbol} (${shareOf(all)}) has no match in our market data, so it is counted as ${counted[0]}.`;
  }
  const named = all.slice(0, MOST_NAMED).map(({ symbol }, k) => `${symbol} as ${counted[k]}`);
  const rest = all.length > MOST_NAMED ? [`${all.length - MOST_NAMED} more likewise`] : [];
  return `${all.length} holdings (${shareOf(all)}) have no match in our market data, so they are counted cautiously: ${listed([...named, ...rest])}.`;
}

type Flagged = HeldRisk["suggested"];

function about(flagged: Flagged = [], one: string, several: string): string | false {
  const symbols = listed(
    flagged.map(({ symbol }) => symbol),
    MOST_NAMED,
  );
  return (
    flagged.length > 0 && `${symbols} (${shareOf(flagged)}) ${flagged.length > 1 ? several : one}.`
  );
}

/** What is concentrated and what was assumed, a sentence or two each. They go wherever the figures do. */
export function heldRiskNotes(risk: HeldRisk): string[] {
  return [
    concentration(risk),
    standIns(risk),
    about(
      risk.suggested,
      "is counted by what its name suggests, which is not yet confirmed",
      "are counted by what their names suggest, which is not yet confirmed",
    ),
    about(
      risk.specialised,
      "covers a narrow part of its market, and can fall further than these figures show",
      "cover narrow parts of their markets, and can fall further than these figures show",
    ),
  ].filter((note) => note !== false);
}
