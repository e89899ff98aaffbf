import type { Option, Step, YearKind } from "@/lib/elicitation/question";
import { gain, gainOrLoss } from "@/lib/format/money";
import { chance } from "@/lib/format/numbers";

export const YEAR_NAMES: Record<YearKind, string> = {
  crash: "Crash",
  slump: "Slump",
  ordinary: "Ordinary",
  boom: "Boom",
};

export const OPTION_NAMES = ["A", "B"] as const;

/** A step with its place in the history, counted from 1, by which screens and reports name it. */
export interface NumberedStep extends Step {
  number: number;
}

export function numberSteps(steps: Step[]): NumberedStep[] {
  return steps.map((step, index) => ({ ...step, number: index + 1 }));
}

/** Every outcome, for a screen reader. */
export function spellOut(option: Option, currency: string): string {
  if ("sure" in option) return `${gain(option.sure, currency)} for sure`;
  const { outcomes, probabilities, years } = option;
  return outcomes
    .map(
      (outcome, k) =>
        `${years ? `${YEAR_NAMES[years[k]]}, ` : ""}${chance(probabilities[k])}: ${gain(outcome, currency)}`,
    )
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
