import { kept, numberLocale, USUAL_CONVENTIONS, withPlainMarks } from "./conventions";

const formatFor = kept((locale: string) => new Intl.NumberFormat(locale, { useGrouping: true }));

/** Any plain number, with the firm's marks: "1,250", "0.5". */
export function numeral(value: number, conventions = USUAL_CONVENTIONS): string {
  return withPlainMarks(formatFor(numberLocale(conventions)).format(value));
}

const decimalMarkOf = kept((locale: string) => formatFor(locale).format(0.5)[1]);

/** "12.5" as the firm writes it. */
export function withDecimalMark(figure: string, conventions = USUAL_CONVENTIONS): string {
  return figure.replace(".", decimalMarkOf(numberLocale(conventions)));
}

/** 0.125 is "12.5%". */
export function percent(share: number, digits = 1, conventions = USUAL_CONVENTIONS): string {
  const text = Math.abs(share * 100).toFixed(digits);
  return `${share < 0 && Number(text) > 0 ? "−" : ""}${withDecimalMark(text, conventions)}%`;
}

export function chance(probability: number): string {
  const hundredths = Math.round(probability * 100);
  return hundredths === 0 && probability > 0 ? "under 1 in 100" : `${hundredths} in 100`;
}

export function count(
  number: number,
  noun: string,
  plural = `${noun}s`,
  conventions = USUAL_CONVENTIONS,
): string {
  return `${numeral(number, conventions)} ${number === 1 ? noun : plural}`;
}

const IN_THOUSANDS = /^[+-]?(\d+|[1-9]\d{0,2}([,.'\s])\d{3}(\2\d{3})*)$/;
const IN_LAKHS = /^[+-]?[1-9]\d?(,\d{2})+,\d{3}$/;

/** Whole money as people type it: "250,000", "250.000", "$250 000". NaN where it is anything else. */
export function readWholeMoney(text: string, { locale } = USUAL_CONVENTIONS): number {
  const figure = withPlainMarks(text)
    .trim()
    .replace("−", "-")
    .replace(/\p{Sc}\s*|\s*\p{Sc}/u, "");
  // In Germany "1,500" is one and a half, and whoever typed it may have meant either.
  const mayBeFraction = locale !== null && figure.split(decimalMarkOf(locale)).length === 2;
  const isWhole = !mayBeFraction && (IN_THOUSANDS.test(figure) || IN_LAKHS.test(figure));
  return isWhole ? Number(figure.replace(/[,.'\s]/g, "")) : NaN;
}

/** A percentage as people type it ("3.5", "3,5 %"), as a decimal. NaN where it is anything else. */
export function readPercent(text: string): number {
  const figure = text.trim().replace("−", "-").replace(/\s*%$/, "").replace(",", ".");
  // Shifting the exponent keeps 7% at exactly 0.07, where dividing by 100 would not.
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(figure) ? Number(`${figure}e-2`) : NaN;
}
