import type { Falls } from "@/lib/advice/falls";
import type { Outlook } from "@/lib/advice/outlook";
import { period } from "@/lib/format/dates";
import { roundFigure } from "@/lib/format/money";
import { chance } from "@/lib/format/numbers";
import { gainOrLoss } from "@/lib/locale/formats";

export interface OutcomeRange {
  title: string;
  rows: { label: string; meaning: string; value: number }[];
  extremes: string;
}

/** Scenarios without a loss do not show that there can be none. */
export function chanceOfLossInWords(chanceOfLoss: number): string {
  return chanceOfLoss > 0 ? chance(chanceOfLoss) : "Not ruled out";
}

/** The range at the horizon. Each row above the middle mirrors one below it. */
export function outcomeRange({
  outlook,
  currency,
  horizonMonths,
  falls,
}: {
  outlook: Outlook;
  currency: string;
  horizonMonths: number;
  falls?: Falls | null;
}): OutcomeRange {
  const noun = period(horizonMonths);
  const figure = (value: number): string => gainOrLoss(roundFigure(value), currency);
  if (figure(outlook.worst) === figure(outlook.excellent)) {
    return {
      title: `At today's rate, a ${noun} brings ${figure(outlook.typical)}`,
      rows: [],
      extremes: "Rates change, and rising prices can leave the money buying less than it does now.",
    };
  }
  const rows = [
    { label: `A bad ${noun}`, meaning: "Average of the worst 5 in 100", value: outlook.bad },
    { label: "A weak one", meaning: "25 in 100 are worse", value: outlook.weak },
    { label: "A typical one", meaning: "Half are better", value: outlook.typical },
    { label: "A good one", meaning: "25 in 100 are better", value: outlook.good },
    {
      label: "An excellent one",
      meaning: "Average of the best 5 in 100",
      value: outlook.excellent,
    },
  ];
  // Scenarios are moved to the expected returns, so their worst can be milder than a fall that happened.
  const worst = falls?.worst
    ? ""
    : ` The worst ${noun} that we tried brings ${figure(outlook.worst)}, and worse is possible.`;
  return {
    title: `From ${figure(outlook.bad)} in a bad ${noun} to ${figure(outlook.excellent)} in an excellent one`,
    rows: rows.map((row) => ({ ...row, value: roundFigure(row.value) })),
    extremes:
      Math.round(outlook.worst) < 0
        ? `The chance of ending with a loss is ${outlook.chanceOfLoss < 0.005 ? "small but real" : `about ${chance(outlook.chanceOfLoss)}`}.${worst}`
        : "This mix can still lose money, both on the way and by the end. Rising prices also eat into any gain.",
  };
}
