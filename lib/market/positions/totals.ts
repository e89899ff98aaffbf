import { total } from "@/lib/risk/vector";
import { isTotalLabel } from "../files/vocabulary";
import { cellOf, type Line } from "./lines";

export interface ValuedLine extends Line {
  value: number;
}

/** Each of the sum's terms may have been rounded by a cent. */
function agrees(value: number, sum: number, terms: number): boolean {
  return Math.abs(sum - value) <= 0.01 * terms;
}

export function isSum(value: number, lines: ValuedLine[]): boolean {
  return agrees(value, total(lines.map((line) => line.value)), lines.length);
}

/** Of the positions so far: those since the last total, those since an earlier one, or all. */
export function isSumOfLast(value: number, positions: ValuedLine[]): boolean {
  let sum = 0;
  return positions
    .toReversed()
    .some((position, i) => agrees(value, (sum += position.value), i + 1));
}

/** "Total Stock Market" is a fund, unless it has no quantity or happens to be the sum. */
export function isTotal(line: ValuedLine, positions: ValuedLine[]): boolean {
  const { value } = line;
  const [symbol, description, quantity] = (["symbol", "description", "quantity"] as const).map(
    (name) => String(cellOf(line, name)),
  );
  const saysTotal = (text: string): boolean =>
    /^(sub)?totals?\b|\b(sub)?totals?:?$/i.test(text) || isTotalLabel(text);
  if (symbol !== "" && !saysTotal(symbol)) return false;
  // SUM is a ticker too.
  if (isTotalLabel(symbol || description))
    return [symbol, description, quantity].includes("") || isSumOfLast(value, positions);
  const cells = line.sheet.rows[line.row];
  if (symbol === "" && description === "")
    return cells.some((cell) => saysTotal(String(cell))) || isSumOfLast(value, positions);
  if (cells.some(isTotalLabel) && isSumOfLast(value, positions)) return true;
  return (
    saysTotal(symbol || description) &&
    ((line.columns.quantity !== undefined && quantity === "") || isSumOfLast(value, positions))
  );
}

/** Rows such as "Equities" or "Portfolio value": no symbol or quantity, and the sum of others. */
export function findUnnamedTotals(lines: ValuedLine[]): Set<ValuedLine> {
  const isBare = (line: Line): boolean =>
    (line.columns.symbol ?? line.columns.quantity) !== undefined &&
    cellOf(line, "symbol") === "" &&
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
    const fewestBelow = /cash/i.test(String(cellOf(line, "description"))) ? 2 : 1;
    if (
      (below.length >= fewestBelow && isSum(line.value, below)) ||
      (above.length > 1 && isSum(line.value, above)) ||
      (count > 1 && agrees(line.value, sum, count))
    )
      found.add(line);
    else [count, sum] = [count + 1, sum + line.value];
  });
  return found;
}
