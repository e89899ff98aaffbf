import type { Stake } from "@/lib/advice/circumstances";
import type { Option, Question, Step, YearKind } from "@/lib/elicitation/question";
import { chance } from "@/lib/format/numbers";
import { gain, gainOrLoss, percent } from "@/lib/locale/formats";
import { scaleOf, type Scale } from "./scale";

export const YEAR_NAMES: Record<YearKind, string> = {
  crash: "Crash",
  slump: "Slump",
  ordinary: "Ordinary",
  boom: "Boom",
};

export const OPTION_NAMES = ["A", "B"] as const;

export const VERDICTS = { unsure: "Not sure", indifferent: "Equally good" };

/** A step with its place in the history, counted from 1, by which screens and reports name it. */
export interface NumberedStep extends Step {
  number: number;
}

export function numberSteps(steps: Step[]): NumberedStep[] {
  return steps.map((step, index) => ({ ...step, number: index + 1 }));
}

/** A statement that an advisor withdrew keeps its place, as a step that records no preference. */
export function isWithdrawn({ question, choice }: Step): boolean {
  return question.purpose === "advisor" && choice === "unsure";
}

export function describeOrigin({ purpose, about = 0 }: Question): string | null {
  if (purpose === "advisor") return "Entered by an advisor";
  if (purpose === "closing") return "Follows from the closing check";
  if (purpose === "repeat") return `Repeats choice ${about + 1}, as a check`;
  return purpose === "revisit" ? `Asked again, in place of choice ${about + 1}` : null;
}

/** One row of an option's picture. */
export interface OptionRow {
  outcome: number;
  probability: number;
  label: string;
  year?: string;
}

export function optionRows(option: Option): OptionRow[] {
  if ("sure" in option) return [{ outcome: option.sure, probability: 1, label: "For sure" }];
  const { outcomes, probabilities, years } = option;
  return outcomes.map((outcome, k) => ({
    outcome,
    probability: probabilities[k],
    label: chance(probabilities[k]),
    year: years && YEAR_NAMES[years[k]],
  }));
}

/** Both options of a question must be drawn on this one scale. */
export function sharedScale(options: readonly Option[]): Scale {
  return scaleOf(options.flatMap(optionRows).map(({ outcome }) => outcome));
}

/** "+12%", or "−2.5%" where a tenth matters. */
export function shareGained(outcome: number, amount: number): string {
  const tenths = Math.round((1000 * outcome) / amount);
  const isWhole = Math.abs(tenths) >= 100 || tenths % 10 === 0;
  return `${tenths > 0 ? "+" : ""}${percent(outcome / amount, isWhole ? 0 : 1)}`;
}

/** Every outcome, for a screen reader. */
export function spellOut(option: Option, { amount, currency }: Stake): string {
  const figure = (outcome: number): string =>
    `${gain(outcome, currency)} (${shareGained(outcome, amount)})`;
  if ("sure" in option) return `${figure(option.sure)} for sure`;
  return optionRows(option)
    .map(({ year, label, outcome }) => `${year ? `${year}, ` : ""}${label}: ${figure(outcome)}`)
    .join("; ");
}

function summariseOption(option: Option, currency: string): string {
  if ("sure" in option) return `${gainOrLoss(option.sure, currency)} for sure`;
  const [low, high] = [Math.min(...option.outcomes), Math.max(...option.outcomes)];
  return `a range from ${gainOrLoss(low, currency)} to ${gainOrLoss(high, currency)}`;
}

/** A sentence with no subject, so that it serves the client and the advisor alike. */
export function summariseStep({ question, choice }: Step, currency: string): string {
  const [first, second] = question.options.map((option) => summariseOption(option, currency));
  if (choice === "unsure") return `Not sure between ${first} and ${second}`;
  if (choice === "indifferent") return `Rated ${first} the same as ${second}`;
  return choice === "first" ? `Chose ${first}, over ${second}` : `Chose ${second}, over ${first}`;
}
