import { total } from "@/lib/risk/vector";
import { currencyNamed } from "../files/currencies";
import { rowsName, type Cell } from "../files/sheet";
import type { Source } from "../files/source";
import { isTotalLabel } from "../files/vocabulary";
import { fold } from "../files/words";
import { money } from "@/lib/market/wording";
import type { ValuedLine } from "./amounts";
import { cellOf, labelOf, saysCash, type Line } from "./lines";

const TOTAL_WORD =
  "(sub ?)?(totals?|totale|totaal|totalt)|(zwischen|gesamt)?summe|gesamt(wert)?|summa|sous total|razem|yhteensa";
/** Bounds the search for what a subtotal sums, which would otherwise grow with the square. */
const LONGEST_SECTION = 2_000;
const SAYS_TOTAL = new RegExp(
  `^all (investments|holdings|accounts|positions|funds)$|^(${TOTAL_WORD})\\b|\\b(${TOTAL_WORD})$|^(合計|合计|합계)$`,
);

/** Each of the sum's terms may have been rounded by a cent. */
function isWithinRounding(value: number, sum: number, terms: number): boolean {
  return Math.abs(sum - value) <= 0.01 * terms;
}

/** All that a stated total is compared with, so that many can be at no cost. */
export interface Tally {
  sum: number;
  terms: number;
  areWhole: boolean;
}

export function tally(values: number[]): Tally {
  return { sum: total(values), terms: values.length, areWhole: values.every(Number.isInteger) };
}

/** Where amounts are whole, each may have been rounded by half a unit. */
export function agrees(stated: number, { sum, terms, areWhole }: Tally): boolean {
  return (
    isWithinRounding(stated, sum, terms) ||
    (areWhole && terms > 1 && Math.abs(sum - stated) <= Math.min(terms / 2, Math.abs(sum) / 1000))
  );
}

export function isSum(value: number, lines: ValuedLine[]): boolean {
  return isWithinRounding(value, total(lines.map((line) => line.value)), lines.length);
}

/** Of the positions so far: those since the last total, or those since an earlier one. */
function isSumOfLast(value: number, positions: ValuedLine[]): boolean {
  const { length } = positions;
  let sum = 0;
  for (let terms = 1; terms <= Math.min(length, LONGEST_SECTION); terms++)
    if (isWithinRounding(value, (sum += positions[length - terms].value), terms)) return true;
  return false;
}

export function saysTotal(cell: Cell): boolean {
  return SAYS_TOTAL.test(fold(cell)) || isTotalLabel(cell);
}

/** "Total Stock Market" is a fund, unless it has no quantity or happens to be the sum. */
function isTotal(line: ValuedLine, positions: ValuedLine[]): boolean {
  const { value } = line;
  const [symbol, description, quantity] = (["symbol", "description", "quantity"] as const).map(
    (name) => String(cellOf(line, name)),
  );
  if ((symbol !== "" && !saysTotal(symbol)) || cellOf(line, "isin") !== "") return false;
  // SUM is a ticker too.
  if (isTotalLabel(symbol || description))
    return [symbol, description, quantity].includes("") || isSumOfLast(value, positions);
  const { cells } = line;
  if (symbol === "" && description === "")
    return cells.some(saysTotal) || isSumOfLast(value, positions);
  if (cells.some(isTotalLabel) && isSumOfLast(value, positions)) return true;
  return (
    saysTotal(symbol || description) &&
    ((line.header.columns.quantity !== undefined && quantity === "") ||
      isSumOfLast(value, positions))
  );
}

/** Rows such as "Equities" or "Portfolio value": no symbol or quantity, and the sum of others. */
function findUnnamedTotals(lines: ValuedLine[]): Set<ValuedLine> {
  const isBare = (line: Line): boolean =>
    (line.header.columns.symbol ?? line.header.columns.quantity) !== undefined &&
    cellOf(line, "symbol") === "" &&
    cellOf(line, "isin") === "" &&
    cellOf(line, "quantity") === "";
  const bare = lines.flatMap((line, i) => (isBare(line) ? [i] : []));
  const found = new Set<ValuedLine>();
  let [count, sum] = [0, 0];
  bare.forEach((at, i) => {
    const line = lines[at];
    const above = lines.slice((bare[i - 1] ?? -1) + 1, at);
    const below = lines.slice(at + 1, bare[i + 1]);
    count += above.length;
    sum += total(above.map(({ value }) => value));
    // Cash may well be the same round sum as the one holding below it.
    const fewestBelow = saysCash(line) ? 2 : 1;
    if (
      (below.length >= fewestBelow && isSum(line.value, below)) ||
      (above.length > 1 && isSum(line.value, above)) ||
      (count > 1 && isWithinRounding(line.value, sum, count))
    )
      found.add(line);
    else [count, sum] = [count + 1, sum + line.value];
  });
  return found;
}

/** A total for each currency: rows with no quantity, under a row that says "Totals" or summing all. */
function findSplitTotals(lines: ValuedLine[]): Set<ValuedLine> {
  const isPart = (line: ValuedLine): boolean =>
    Number.isNaN(line.quantity) &&
    !saysCash(line) &&
    (labelOf(line) === "" || currencyNamed(labelOf(line)) !== undefined) &&
    line.cells.some(currencyNamed);
  const found = new Set<ValuedLine>();
  let [run, above]: ValuedLine[][] = [[], []];
  lines.forEach((line, i) => {
    if (!isPart(line)) return void above.push(line);
    run.push(line);
    if (i + 1 < lines.length && isPart(lines[i + 1])) return;
    const isSplit =
      saysTotal(line.title ?? "") ||
      (run.length > 1 && isSum(total(run.map(({ value }) => value)), above));
    if (isSplit) for (const part of run) found.add(part);
    [run, above] = [[], []];
  });
  return found;
}

/** A row that states a total, and the positions since the total before it. */
export interface TotalLine {
  line: ValuedLine;
  section: ValuedLine[];
  isExplained: boolean;
}

export function separateTotals(lines: ValuedLine[]): { held: ValuedLine[]; totals: TotalLine[] } {
  const split = findSplitTotals(lines);
  const unnamed = findUnnamedTotals(lines.filter((line) => !split.has(line)));
  for (const line of split) unnamed.add(line);
  const held: ValuedLine[] = [];
  const totals: TotalLine[] = [];
  let from = 0;
  for (const line of lines) {
    if (!unnamed.has(line) && !isTotal(line, held)) held.push(line);
    else {
      const isExplained = unnamed.has(line) || isSumOfLast(line.value, held);
      totals.push({ line, section: held.slice(from), isExplained });
      from = held.length;
    }
  }
  return { held, totals };
}

/** `values` are those of all the holdings. A subtotal is compared with its own section. */
export function checkTotals(source: Source, totals: TotalLine[], values: number[]): void {
  const whole = tally(values);
  for (const { line, section, isExplained } of totals) {
    const place = rowsName(line.sheet, [line.row]);
    const own = section.map(({ value }) => value);
    if (agrees(line.value, whole)) {
      source.note(`the holdings agree with the total of ${money(line.value)} in ${place}.`);
    } else if (!isExplained && !agrees(line.value, tally(own))) {
      const isLast = line === totals.at(-1)?.line && !/^sub/i.test(labelOf(line));
      const isPart = !isLast && own.length > 0 && own.length < values.length;
      source.warn(
        `${place} states a total of ${money(line.value)}, but the positions ${isPart ? "above it " : ""}add up to ${money(isPart ? total(own) : whole.sum)}.`,
      );
    }
  }
}
