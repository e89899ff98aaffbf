import type { Drawdown, Falls } from "@/lib/advice/falls";
import type { LimitSource } from "@/lib/advice/who-said";
import { period } from "@/lib/format/dates";
import { listed } from "@/lib/format/lists";
import { roundFigure } from "@/lib/format/money";
import { count, money, month, percent } from "@/lib/locale/formats";
import type { StandIn } from "@/lib/market/assumptions/crises";
import { monthsBetween, toDay, toIso } from "@/lib/market/calendar";
import { whoseLimit } from "./reasons";

interface Stake {
  amount: number;
  currency: string;
  horizonMonths: number;
  /** As a share of the amount. */
  bearableLoss: number | null;
  limitSource: LimitSource;
}

export interface FallsView {
  title: string;
  story: string;
  /** Where the fall is deeper than the loss that the client can bear. */
  caution: string | null;
  crises: { label: string; meaning: string; value: number }[];
  basis: string;
}

/** "3 years and 5 months" */
function duration(months: number): string {
  const [years, rest] = [Math.floor(months / 12), months % 12];
  return [years > 0 && count(years, "year"), rest > 0 && count(rest, "month")]
    .filter(Boolean)
    .join(" and ");
}

/** "2007–2009". A crisis that starts at the end of a year belongs to the next. */
function years(from: string, to: string): string {
  return [...new Set([toIso(toDay(from) + 1), to].map((date) => date.slice(0, 4)))].join("–");
}

const READINGS: Record<number, string> = { 12: "month", 4: "quarter", 1: "year" };

/** A sentence for each stand-in, which names the assets that it stands in for. */
export function describeStandIns(all: StandIn[]): string[] {
  const counted = all.filter(({ crises }) => crises?.length === 0);
  const standIns = all.filter((each) => !counted.includes(each));
  const pairs = counted.map(({ asset, like }) => `${asset} as ${like}`);
  const endings = standIns.map(({ like, crises }) =>
    crises
      ? ` in ${listed(crises.map((name) => name.replace("The", "the")))}, so we used those of ${like}.`
      : `, so we used those of ${like}, scaled by volatility.`,
  );
  const borrowed = [...new Set(endings)].map((ending) => {
    const assets = standIns.filter((_, k) => endings[k] === ending).map(({ asset }) => asset);
    return `We have no figures for ${listed(assets)}${ending}`;
  });
  return pairs.length > 0 ? [`We count ${listed(pairs, 14)}.`, ...borrowed] : borrowed;
}

export const TABLE_BASIS =
  "From what index funds or indices of each kind returned, in US dollars, from the start of each " +
  "crisis to its end. Falls on the way were deeper, and other crises have been worse.";

function basisOf({ from, to, periodsPerYear, crises, table }: Falls): string {
  if (table) return [TABLE_BASIS, ...describeStandIns(table.standIns)].join(" ");
  const each = READINGS[periodsPerYear];
  return `From returns as they happened, ${month(from)} to ${month(to)}, with the mix rebalanced and valued at each ${each}'s end, so falls within a ${each} are missed. ${crises.length > 0 ? "Each crisis shows the mix's deepest fall in it or, without one, its gain." : "Those dates cover none of the great market crises, so they understate the risk."}`;
}

function recoveryOf({ peak, recovered }: Drawdown, historyEnd: string): string {
  return recovered
    ? `It took until ${month(recovered)} to recover, ${duration(monthsBetween(peak, recovered))} in all.`
    : `It had not recovered ${duration(monthsBetween(peak, historyEnd))} after the fall began, when our history ends.`;
}

/** Null for a mix of cash, whose steady past says nothing about its risks. */
export function describeFalls(
  falls: Falls | null,
  stake: Stake,
  reader: "client" | "advisor" = "client",
): FallsView | null {
  if (!falls?.worst) return null;
  const { amount, currency, horizonMonths, bearableLoss } = stake;
  const { depth, peak, trough } = falls.worst;
  const fall = roundFigure(amount * depth);
  return {
    title: `Its worst fall ${falls.table ? "in four past crises" : "on the way"} was ${money(fall, currency)}`,
    story: [
      `${money(amount, currency)} put into this mix at the end of ${month(peak)} would have been down ${percent(depth, depth < 0.1 ? 1 : 0)} by ${month(trough)}, to ${money(amount - fall, currency)}.`,
      ...(falls.table ? [] : [recoveryOf(falls.worst, falls.to)]),
      ...(falls.estimated
        ? [
            `We lack the history of ${listed(falls.estimated)}, so we assumed wider swings than the market's.`,
          ]
        : []),
      "A future fall can be deeper, and last longer.",
    ].join(" "),
    caution:
      bearableLoss !== null && depth > bearableLoss
        ? `That is more than the ${money(amount * bearableLoss, currency)} ${whoseLimit(stake.limitSource, reader)}. That limit applies at the end of a bad ${period(horizonMonths)}, and falls on the way can go deeper.`
        : null,
    crises: falls.crises.map(({ name, from, to, change }) => ({
      label: name,
      meaning: years(from, to),
      value: roundFigure(amount * change),
    })),
    basis: basisOf(falls),
  };
}
