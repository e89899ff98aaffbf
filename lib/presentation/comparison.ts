import type { AllocationLine } from "@/lib/advice/allocation";
import {
  bestModel,
  givenUp,
  PERSONAL_MIX,
  rankedWorth,
  type Appraisal,
  type Comparison,
} from "@/lib/advice/comparison";
import { period } from "@/lib/format/dates";
import { roundFigure } from "@/lib/format/money";
import { gain, money, month } from "@/lib/locale/formats";
import { chanceOfLossInWords } from "./outcome-range";

/** A market whose fees were never entered has them all at zero, and no fund is free. */
export const NOT_STATED = "Not stated";

export interface ComparisonRow {
  label: string;
  /** One an appraisal. */
  cells: string[];
}

/** Each asset that some mix holds, with its share in every mix. */
export function heldAssets({
  appraisals,
}: Comparison): { line: AllocationLine; shares: number[] }[] {
  return appraisals[0].lines
    .map((line, i) => ({ line, shares: appraisals.map(({ lines }) => lines[i].share) }))
    .filter(({ shares }) => shares.some((share) => share !== 0));
}

/** The comparison's figures, the same on screen and in the report. A reissue keeps the zeros that were signed. */
export function comparisonRows(comparison: Comparison, isReissue = false): ComparisonRow[] {
  const { currency, horizonMonths, people, appraisals, stretches } = comparison;
  const row = (label: string, cell: (appraisal: Appraisal) => string): ComparisonRow => ({
    label,
    cells: appraisals.map(cell),
  });
  const figure = (value: number): string => gain(value, currency);
  const hasLevels = appraisals[0].level !== undefined;
  const hasFees = isReissue || appraisals.some(({ fees }) => fees > 0);
  return [
    ...(hasLevels ? [row("Risk level, 1 to 100", ({ level }) => String(level))] : []),
    row(`An average ${period(horizonMonths)}`, ({ mean }) => figure(mean)),
    row(`A bad ${period(horizonMonths)} (worst 5 in 100)`, ({ bad }) => figure(bad)),
    row("Chance of a loss", ({ chanceOfLoss }) => chanceOfLossInWords(chanceOfLoss)),
    row("Fees a year", ({ fees }) => (hasFees ? money(fees, currency) : NOT_STATED)),
    ...stretches.map(({ from, to }, k) =>
      row(`${month(from)} to ${month(to)}`, (appraisal) => figure(appraisal.stretches[k])),
    ),
    // After the real money, and with no "at least" where the result gives one: an exact survey's would differ.
    ...people.flatMap((name, k) => {
      const welcome = `welcome ${people.length > 1 ? `to ${name} ` : ""}as a sure gain of`;
      if (appraisals[0].worth[k].likely !== undefined)
        return row(`About as ${welcome}`, ({ worth }) => figure(rankedWorth(worth[k])));
      return [
        row(`At least as ${welcome}`, ({ worth }) => figure(worth[k].least)),
        row(`At most as ${welcome}`, ({ worth }) => figure(worth[k].most)),
      ];
    }),
    row("Within the limits", ({ broken }) => (broken.length === 0 ? "Yes" : "No")),
  ];
}

/**
 * "suits Ann less well, much like an extra fee of $1,200", which is exact: a sure cost lowers worth by
 * its own size. A higher worth gets no figure, since it would read as money that the client will be paid.
 */
export function describeCost(
  { appraisals, people, currency }: Comparison,
  other: Appraisal,
  base: Appraisal = appraisals[0],
): string {
  const verdicts = givenUp(base, other).map(
    (cost, k) => `${people[k]} ${describeGap(cost, currency)}`,
  );
  return `suits ${verdicts.join(", and ")}`;
}

/** How a mix that is worth `cost` less than another suits someone. */
export function describeGap(cost: number, currency: string): string {
  const figure = roundFigure(Math.abs(cost));
  if (figure === 0) return "as well";
  return cost > 0 ? `less well, much like an extra fee of ${money(figure, currency)}` : "better";
}

/** What the comparison shows, a sentence each. */
export function verdicts(comparison: Comparison): string[] {
  const model = bestModel(comparison);
  const [holdings, engine] = ["holdings", "engine"].map((wanted) =>
    comparison.appraisals.find(({ kind }) => kind === wanted),
  );
  const cost = (other: Appraisal): string => describeCost(comparison, other);
  const other = engine?.name === PERSONAL_MIX ? "other " : "";
  const sentences = [
    engine &&
      `Beside the ${engine.name.toLowerCase()}, the recommendation ${describeCost(comparison, comparison.appraisals[0], engine)}.`,
    holdings &&
      `Keeping the current holdings ${cost(holdings)}${holdings.broken.length > 0 ? ". They also break a limit on risk, or on how the money is spread" : ""}.`,
    model &&
      (model.broken.length === 0
        ? `The best ${other}model is ${model.name}. Beside the recommendation, it ${cost(model)}.`
        : `No ${other}model is within the limits.`),
  ];
  return sentences.filter((sentence) => sentence !== undefined);
}

export function worthExplained({ horizonMonths, appraisals }: Comparison): string {
  const meaning = `To rank the mixes, we ask what sure gain over one ${period(horizonMonths)} would be just as welcome as each, risk and all. That is not money that a mix will pay.`;
  if (appraisals[0].worth.some(({ suited }) => suited !== undefined))
    return `${meaning} It is our best estimate from all the answers, for money that stays invested as long as this will.`;
  if (appraisals[0].worth.some(({ likely }) => likely !== undefined))
    return `${meaning} It is our best estimate from all the answers, allowing for slips.`;
  return `${meaning} The answers give a range, and we go by the low end.`;
}
