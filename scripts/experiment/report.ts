import { mean, toDistribution, type Distribution } from "@/lib/risk/distribution";
import { pessimisticRisk } from "@/lib/risk/pessimistic";
import { inner } from "@/lib/risk/vector";
import { CLIENT, CVAR, type Results, type Trial } from "./trials";

const BASIS_POINT = 1e-4;

/** One figure for a method, in basis points. */
export interface Statistic {
  title: string;
  of(trials: Trial[]): number;
}

const nextWeeks = (trials: Trial[]): Distribution =>
  toDistribution(trials.map(({ nextWeek }) => nextWeek / BASIS_POINT));

export const STATISTICS: Statistic[] = [
  {
    title: "In sample: mean regret",
    of: (trials) => mean(toDistribution(trials.map(({ regret }) => regret / BASIS_POINT))),
  },
  { title: "The next week: mean return", of: (trials) => mean(nextWeeks(trials)) },
  {
    title: "The next week: mean loss in the worst 20%",
    of: (trials) => pessimisticRisk(nextWeeks(trials), CVAR),
  },
  {
    title: "The next week: risk by the client's measure",
    of: (trials) => pessimisticRisk(nextWeeks(trials), CLIENT),
  },
];

function formatFigure(value: number): string {
  const digits = Math.abs(value) < 1 ? 2 : 1;
  return Number(value.toFixed(digits)).toFixed(digits).replace("-", "−");
}

function row(cells: (string | number)[]): string {
  return `| ${cells.join(" | ")} |`;
}

function table({ counts, sets, rivals }: Results, { title, of }: Statistic): string {
  const figure = (trials: Trial[]): string => formatFigure(of(trials));
  const unasked = rivals.map(({ name, trials }) => `${name} ${figure(trials)}`);
  return [
    `### ${title}, in basis points\n`,
    row(["Answers", ...counts]),
    row(["---", ...counts.map(() => "--:")]),
    ...sets.map(({ name, byCount }) => row([name, ...byCount.map(figure)])),
    `\n${unasked.join(". ")}.`,
  ].join("\n");
}

function standardError(trials: Trial[]): number {
  const { outcomes, probabilities } = nextWeeks(trials);
  const centre = inner(outcomes, probabilities);
  const squares = outcomes.map((outcome) => (outcome - centre) ** 2);
  return Math.sqrt(inner(squares, probabilities) / trials.length);
}

export function formatResults(results: Results): string {
  const error = Math.max(...results.rivals.map(({ trials }) => standardError(trials)));
  return [
    ...STATISTICS.map((statistic) => table(results, statistic)),
    `The standard error of a next week's mean return is up to ${formatFigure(error)} basis points.`,
  ].join("\n\n");
}
