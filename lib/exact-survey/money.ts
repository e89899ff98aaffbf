import type { Lottery } from "./plan";
import type { Option } from "@/lib/elicitation/question";

/** Any coarser, and rounding would cost a client more than the survey's other errors. */
const COARSEST_STEP = 6e-4;

/** The largest of 1, 2, 5, 10, 20 and so on that is fine enough for this amount in this market. */
export function roundUnit(amount: number, scale: number): number {
  const limit = Math.max(1, amount * scale * COARSEST_STEP);
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((multiple) => multiple * power <= limit) ?? 1);
}

/** JSON stores −0 as 0, and a stored figure must equal the one that was computed. */
export function withoutMinusZero(value: number): number {
  return value + 0;
}

export function roundTo(unit: number, money: number): number {
  return withoutMinusZero(Math.round(money / unit) * unit);
}

/** A sketch on the client's money. Rounding down keeps it below the portfolio that it stands for. */
export function inMoney(sketch: Lottery, amount: number, unit: number): Option {
  const outcomes = sketch.outcomes.map((outcome) =>
    withoutMinusZero(Math.floor((outcome * amount) / unit + 1e-9) * unit),
  );
  const distinct = [...new Set(outcomes)];
  if (distinct.length === 1) return { sure: outcomes[0] };
  if (sketch.years) return { ...sketch, outcomes };
  const hundredths = (money: number): number =>
    sketch.probabilities.reduce(
      (sum, chance, k) => sum + (outcomes[k] === money ? Math.round(100 * chance) : 0),
      0,
    );
  return { outcomes: distinct, probabilities: distinct.map((money) => hundredths(money) / 100) };
}

export function lessFee(option: Option, fee: number): Option {
  return "sure" in option
    ? { sure: option.sure - fee }
    : { ...option, outcomes: option.outcomes.map((outcome) => outcome - fee) };
}
