import type { Cell } from "./sheet";

/** Lower case, without accents or punctuation, so that "Zamknięcie*" matches "zamkniecie". */
export function fold(cell: Cell): string {
  return String(cell)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replaceAll("ł", "l")
    .replaceAll("ı", "i")
    .replaceAll("%", " % ")
    .replace(/[^\p{L}\p{N}%]+/gu, " ")
    .trim();
}

/** The folded phrases of a comma-separated list. */
export function phrases(list: string): Set<string> {
  return new Set(list.split(",").map(fold));
}

const CURRENCIES = new Set(Intl.supportedValuesOf("currency"));

export function isCurrency(text: string): boolean {
  return CURRENCIES.has(text.toUpperCase());
}

/** A header's words without its unit: "NAV (USD)", "Kurs in EUR" and "Close*" lose their tails. */
export function headerWords(cell: Cell): string {
  const bare = String(cell)
    .normalize("NFKC")
    .replace(/(?<=.)[([][^()[\]]*[)\]]/g, "");
  return fold(bare).replace(/ (?:in |en |em )?([a-z]{3})$/, (tail, code: string) =>
    isCurrency(code) ? "" : tail,
  );
}
