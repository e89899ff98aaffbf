import type { Lottery } from "./plan";
import type { Option } from "./question";

/** A lottery's range spans at least this many steps of its round unit. */
const STEPS_IN_RANGE = 150;
/** However narrow the lottery, a step is no finer than this share of the amount's usual swing. */
const FINEST_STEP = 3e-4;

/** The largest of 1, 5, 10, 50, 100 and so on that is fine enough for this lottery. */
export function roundUnit({ outcomes }: Lottery, amount: number, scale: number): number {
  const range = outcomes[outcomes.length - 1] - outcomes[0];
  const limit = Math.max(1, amount * Math.max(range / STEPS_IN_RANGE, scale * FINEST_STEP));
  const power = 10 ** Math.floor(Math.log10(limit));
  return 5 * power <= limit ? 5 * power : power;
}

export function roundTo(unit: number, money: number): number {
  return Math.round(money / unit) * unit + 0;
}

/** A sketch on the client's money. Rounding down keeps it below the portfolio that it stands for. */
export function inMoney(sketch: Lottery, amount: number, unit: number): Option {
  const outcomes = sketch.outcomes.map(
    (outcome) => Math.floor((outcome * amount) / unit + 1e-9) * unit + 0,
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

export function withBonus(option: Option, bonus: number): Option {
  return "sure" in option
    ? { sure: option.sure + bonus }
    : { ...option, outcomes: option.outcomes.map((outcome) => outcome + bonus) };
}
