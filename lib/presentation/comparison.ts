import { month, period } from "@/lib/format/dates";
import { gain, money, roundFigure } from "@/lib/format/money";
import { chance } from "@/lib/format/numbers";
import { total } from "@/lib/risk/vector";
import type { AllocationLine } from "./outlook";

/**
 * A mix to set beside the recommendation. "engine" is what an override took the place of, and "own"
 * is the allowed mix that suits one partner best.
 */
export interface Candidate {
  kind: "recommendation" | "engine" | "own" | "holdings" | "model";
  name: string;
  weights: number[];
}

/** Money is over the horizon, on the session's amount. */
export interface Appraisal extends Candidate {
  lines: AllocationLine[];
  /** The least and the most that it can be worth to each person. */
  worth: { least: number; most: number }[];
  mean: number;
  bad: number;
  chanceOfLoss: number;
  /** A year's fees. The other figures are net of them. */
  fees: number;
  /** What it made in each of the comparison's stretches. */
  stretches: number[];
  /** The session's bounds and loss limit that it breaks, a sentence each. */
  broken: string[];
}

export interface Comparison {
  currency: string;
  horizonMonths: number;
  /** Each person's name. */
  people: string[];
  /** The recommendation comes first. */
  appraisals: Appraisal[];
  /** The market's worst stretches that share no day. */
  stretches: { from: string; to: string }[];
}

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

/** The comparison's figures, the same on screen and in the report. */
export function comparisonRows(comparison: Comparison): ComparisonRow[] {
  const { currency, horizonMonths, people, appraisals, stretches } = comparison;
  const row = (label: string, cell: (appraisal: Appraisal) => string): ComparisonRow => ({
    label,
    cells: appraisals.map(cell),
  });
  const figure = (value: number): string => gain(value, currency);
  return [
    ...people.flatMap((name, k) => {
      const subject = people.length > 1 ? `Worth to ${name}` : "Worth";
      return [
        row(`${subject}, at least`, ({ worth }) => figure(worth[k].least)),
        row(`${subject}, at most`, ({ worth }) => figure(worth[k].most)),
      ];
    }),
    row("Average", ({ mean }) => figure(mean)),
    row(`A bad ${period(horizonMonths)} (worst 5 in 100)`, ({ bad }) => figure(bad)),
    row("Chance of a loss", ({ chanceOfLoss }) => chance(chanceOfLoss)),
    row("Fees a year", ({ fees }) => money(fees, currency)),
    ...stretches.map(({ from, to }, k) =>
      row(`${month(from)} to ${month(to)}`, (appraisal) => figure(appraisal.stretches[k])),
    ),
    row("Within the limits", ({ broken }) => (broken.length === 0 ? "Yes" : "No")),
  ];
}

/** For each person, how much less `other` is worth than `base`, on the most cautious reading. */
function givenUp(base: Appraisal, other: Appraisal): number[] {
  return base.worth.map(({ least }, k) => least - other.worth[k].least);
}

/** "gives up $1,200", or for a couple "gives up $1,200 for Ann and gains $300 for Bo". */
export function describeCost(
  { appraisals, people, currency }: Comparison,
  other: Appraisal,
): string {
  return givenUp(appraisals[0], other)
    .map((cost, k) => {
      const figure = roundFigure(Math.abs(cost));
      const words =
        figure === 0
          ? "gives up nothing"
          : `${cost > 0 ? "gives up" : "gains"} ${money(figure, currency)}`;
      return people.length > 1 ? `${words} for ${people[k]}` : words;
    })
    .join(" and ");
}

/** The model that gives up least in all, among those within the limits if any are. */
function bestModel({ appraisals }: Comparison): Appraisal | undefined {
  const models = appraisals.filter(({ kind }) => kind === "model");
  const allowed = models.filter(({ broken }) => broken.length === 0);
  const cost = (model: Appraisal): number => total(givenUp(appraisals[0], model));
  return (allowed.length > 0 ? allowed : models).sort((a, b) => cost(a) - cost(b)).at(0);
}

/** What the comparison shows, a sentence each. */
export function verdicts(comparison: Comparison): string[] {
  const model = bestModel(comparison);
  const [holdings, engine] = ["holdings", "engine"].map((wanted) =>
    comparison.appraisals.find(({ kind }) => kind === wanted),
  );
  const cost = (other: Appraisal): string => describeCost(comparison, other);
  const sentences = [
    engine && `Choosing the calculated mix instead ${cost(engine)}.`,
    holdings && `Keeping the current holdings ${cost(holdings)}.`,
    model &&
      (model.broken.length === 0
        ? `The model that suits best is ${model.name}. Choosing it ${cost(model)}.`
        : `No model is within the limits. The one worth most is ${model.name}, and choosing it ${cost(model)}.`),
  ];
  return sentences.filter((sentence) => sentence !== undefined);
}

export function worthExplained(horizonMonths: number): string {
  return `A mix's worth is the sure gain, over one ${period(horizonMonths)}, that would be just as welcome. The answers pin it between a least and a most. What a mix gives up is the fall in its least worth.`;
}
