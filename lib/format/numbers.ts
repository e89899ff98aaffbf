/** 0.125 is "12.5%". */
export function percent(share: number, digits = 1): string {
  const text = Math.abs(share * 100).toFixed(digits);
  return `${share < 0 && Number(text) > 0 ? "−" : ""}${text}%`;
}

export function chance(probability: number): string {
  const hundredths = Math.round(probability * 100);
  return hundredths === 0 && probability > 0 ? "under 1 in 100" : `${hundredths} in 100`;
}

export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${number.toLocaleString("en-US")} ${number === 1 ? noun : plural}`;
}

/** Whole money as people type it: "250,000", "250.000", "$250 000". NaN where it is anything else. */
export function readWholeMoney(text: string): number {
  const figure = text
    .trim()
    .replace("−", "-")
    .replace(/\p{Sc}\s*|\s*\p{Sc}/u, "");
  const isWhole = /^[+-]?(\d+|[1-9]\d{0,2}([,.'\s])\d{3}(\2\d{3})*)$/.test(figure);
  return isWhole ? Number(figure.replace(/[,.'\s]/g, "")) : NaN;
}

/** A percentage as people type it ("3.5", "3,5 %"), as a decimal. NaN where it is anything else. */
export function readPercent(text: string): number {
  const figure = text.trim().replace("−", "-").replace(/\s*%$/, "").replace(",", ".");
  // Shifting the exponent keeps 7% at exactly 0.07, where dividing by 100 would not.
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(figure) ? Number(`${figure}e-2`) : NaN;
}
