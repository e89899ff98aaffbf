import type { Cell } from "./sheet";

/** Trimmed, and without the invisible differences that would make two names of one. */
export function tidy(text: string): string {
  if (!/[^!-~]/.test(text)) return text;
  return text
    .normalize("NFC")
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replace(/[^\S\t]+|(?!\t)\p{Cc}/gu, " ")
    .replace(/ {2,}/g, " ")
    .trim();
}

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

const UNIT_WORDS = phrases(`euro, euros, dollar, dollars, pounds, sterling, pence, p, gbx, zac,
  cents, kr, kronor, kroner, franken, francs, zł, yen, rs, rupees`);

/** A header's words without its unit: "NAV (USD)", "Kurs in Euro" and "Close*" lose their tails. */
export function headerWords(cell: Cell): string {
  const bare = String(cell)
    .normalize("NFKC")
    .replace(/(?<=.)[([][^()[\]]*[)\]]/g, "");
  return fold(bare).replace(/ (?:in |en |em |i |w )?([a-z]+)$/, (tail, unit: string) =>
    isCurrency(unit) || UNIT_WORDS.has(unit) ? "" : tail,
  );
}

const LEGAL_FORMS = phrases(`the, inc, incorporated, corp, corporation, co, company, ltd, limited,
  plc, ag, sa, nv, se, ab, asa, com, common, stock, ord, shares, shs, new`);

/** Whether two names may be one security's: brokers cut words short, and drop the legal form. */
export function isSameName(one: string, other: string): boolean {
  const [shorter, longer] = [one, other]
    .map((name) => fold(name).split(" "))
    .map((words) => words.filter((word) => !LEGAL_FORMS.has(word)))
    .sort((a, b) => a.length - b.length);
  const isCutShort = (word: string, whole: string): boolean =>
    word === whole || (shorter.length > 1 && /^\D{3}/.test(word) && whole.startsWith(word));
  return shorter.every((word) =>
    longer.some((whole) => isCutShort(word, whole) || isCutShort(whole, word)),
  );
}
