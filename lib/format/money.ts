import { kept, numberLocale, USUAL_CONVENTIONS, withPlainMarks } from "./conventions";

const formatFor = kept(
  (locale: string, currency: string) =>
    new Intl.NumberFormat(locale, {
      style: "currency",
      currency,
      maximumFractionDigits: 0,
      useGrouping: true,
    }),
);

/** Whole units, with a true minus sign: "−$1,200". */
export function money(value: number, currency: string, conventions = USUAL_CONVENTIONS): string {
  const whole = Math.round(value);
  const figure = formatFor(numberLocale(conventions), currency).format(Math.abs(whole));
  return `${whole < 0 ? "−" : ""}${withPlainMarks(figure)}`;
}

/** A gain or a loss, always signed: "+$1,200". */
export function gain(value: number, currency: string, conventions = USUAL_CONVENTIONS): string {
  return `${Math.round(value) > 0 ? "+" : ""}${money(value, currency, conventions)}`;
}

/** "a loss of $1,200". Use this in a sentence, where a line could break after a minus sign. */
export function gainOrLoss(
  value: number,
  currency: string,
  conventions = USUAL_CONVENTIONS,
): string {
  if (Math.round(value) === 0) return "no gain or loss";
  return `a ${Math.round(value) < 0 ? "loss" : "gain"} of ${money(Math.abs(value), currency, conventions)}`;
}

function stepFor(value: number): number {
  return Math.max(1, 10 ** (Math.floor(Math.log10(Math.abs(value))) - 2));
}

/** Three significant digits: a client reads $11,200 more easily than $11,237. */
export function roundFigure(value: number): number {
  return Math.round(value / stepFor(value)) * stepFor(value);
}

/** Two significant digits and whole money: a figure that a person would say aloud. */
export function spokenFigure(value: number): number {
  return Math.round(Number(value.toPrecision(2))) + 0;
}

/** A round figure that never overstates, for use after "at least". */
export function roundFigureDown(value: number): number {
  // Solver noise just below a round figure must not cost a whole step.
  const nudged = value + 1e-9 * Math.max(1, Math.abs(value));
  return Math.floor(nudged / stepFor(nudged)) * stepFor(nudged);
}
