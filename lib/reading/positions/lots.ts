import type { Cell } from "../files/sheet";
import type { Source } from "../files/source";
import { isDate } from "../history/dates";
import type { ValuedLine } from "./amounts";
import { cellOf, dropLines, labelOf } from "./lines";
import { isSum, saysTotal } from "./totals";

const isWrittenDate = (cell: Cell): boolean =>
  /^\w+[-/. ]+\w+[-/., ]+\d+$/.test(String(cell)) && isDate(cell);

/** Marked as a lot, or with the date of its purchase for a symbol. */
function isMarkedLot(line: ValuedLine): boolean {
  return line.cells.includes("Lot") || isWrittenDate(labelOf(line));
}

/** Nameless, or under its position's name and with a date where the position has none. */
function mayBeLotOf(position: ValuedLine, line: ValuedLine): boolean {
  if (
    line.table !== position.table ||
    line.account !== position.account ||
    line.cells.some(saysTotal)
  )
    return false;
  const label = labelOf(line);
  return (
    isMarkedLot(line) ||
    /^(|various|multiple|unknown|lot \d+)$/i.test(label) ||
    label === labelOf(position)
  );
}

function lotsUnder(lines: ValuedLine[], at: number): ValuedLine[] {
  const position = lines[at];
  let end = at + 1;
  while (end < lines.length && mayBeLotOf(position, lines[end])) end++;
  const run = lines.slice(at + 1, end);
  const hasOwnDate = ({ cells }: ValuedLine): boolean =>
    cells.some((cell, i) => isWrittenDate(cell) && !isWrittenDate(position.cells[i] ?? ""));
  // Rows of one symbol may as well be its holdings in several accounts.
  const areLots = run.every((line) => labelOf(line) !== labelOf(position)) || run.some(hasOwnDate);
  const hasQuantities = run.every((line) => cellOf(line, "quantity") !== "" || isMarkedLot(line));
  return areLots && (hasQuantities || run.length > 1) && isSum(position.value, run) ? run : [];
}

/** Leaves out the purchases that are listed below a position, which already counts them. */
export function withoutLots(source: Source, lines: ValuedLine[]): ValuedLine[] {
  const lots = new Set(lines.filter(isMarkedLot));
  if (lots.size === lines.length) return lines;
  lines.forEach((line, at) => {
    const label = labelOf(line);
    const startsRun = label !== "" && (at === 0 || label !== labelOf(lines[at - 1]));
    if (startsRun && !lots.has(line)) for (const lot of lotsUnder(lines, at)) lots.add(lot);
  });
  dropLines(source, [...lots], "lots, which their positions already count");
  return lines.filter((line) => !lots.has(line));
}
