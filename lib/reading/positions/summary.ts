import { total } from "@/lib/risk/vector";
import { currencyOfAmount, currencyOfHeader, type Currency } from "../files/currencies";
import { hasPercentSign, isNumber, parseNumber, type DecimalMark } from "../files/numbers";
import { filled, rowsName, type Cell } from "../files/sheet";
import type { Source } from "../files/source";
import { isTotalLabel } from "../files/vocabulary";
import { money } from "@/lib/market/wording";
import { wordsOf } from "./header";
import type { Row } from "./lines";
import { agrees } from "./totals";
import { SUMMARY_LABELS } from "./vocabulary";

/** A total or a cash balance that a file states apart from its positions. */
export interface StatedFigure {
  kind: keyof typeof SUMMARY_LABELS;
  label: string;
  value: number;
  currency?: Currency;
  row: Row;
}

export function kindOfLabel(label: Cell): StatedFigure["kind"] | undefined {
  const words = wordsOf(label);
  return (["cash", "total"] as const).find((kind) => SUMMARY_LABELS[kind].has(words));
}

const isAmount = (cell: Cell = ""): boolean => isNumber(cell) && !hasPercentSign(cell);

function figure(row: Row, label: Cell, amount: Cell, mark: DecimalMark): StatedFigure[] {
  const [kind, value] = [kindOfLabel(label), parseNumber(amount, mark)];
  if (kind === undefined || hasPercentSign(amount) || Number.isNaN(value)) return [];
  const currency = currencyOfAmount(amount) ?? currencyOfHeader(label);
  return [{ kind, label: wordsOf(label), value, currency, row }];
}

/** "Cash: 900" in one cell or two. A label before several amounts does not say which is meant. */
export function figuresBeside(row: Row, mark: DecimalMark): StatedFigure[] {
  const cells = filled(row.cells).flatMap(
    (cell) => /^([^:]+): ?(.+)$/.exec(String(cell))?.slice(1) ?? [cell],
  );
  return cells.flatMap((label, i) =>
    isAmount(cells[i + 2]) ? [] : figure(row, label, cells[i + 1] ?? "", mark),
  );
}

/** Beside their labels, or below them in a small table with a row for each account. */
export function findFigures(rows: Row[], mark: DecimalMark): StatedFigure[] {
  let labels: Cell[] = [];
  return rows.flatMap((row, i) => {
    if (rows[i - 1]?.row !== row.row - 1) labels = [];
    const beside = figuresBeside(row, mark);
    if (!row.cells.some(isNumber)) labels = beside.length > 0 ? [] : row.cells;
    const below = labels.flatMap((label, at) => figure(row, label, row.cells[at] ?? "", mark));
    if (below.length === 0 || beside.some(({ kind }) => kind === "cash")) return beside;
    return row.cells.some(isTotalLabel) ? [] : below;
  });
}

/** The figures under each label. A file of several accounts has one for each. */
function byLabel(figures: StatedFigure[], kind: StatedFigure["kind"]): StatedFigure[][] {
  const own = figures.filter((one) => one.kind === kind);
  const labels = new Set(own.map(({ label }) => label));
  return [...labels].map((label) => own.filter((one) => one.label === label));
}

const sumOf = (all: { value: number }[]): number => total(all.map(({ value }) => value));

function states(group: StatedFigure[], values: number[]): boolean {
  return [sumOf(group), ...group.map(({ value }) => value)].some((stated) =>
    agrees(stated, values),
  );
}

/** The summary's cash, unless the table has it too. A stated total settles that where it can. */
export function findSummaryCash(
  figures: StatedFigure[],
  values: number[],
  tableHasCash: boolean,
): StatedFigure[] {
  const totals = byLabel(figures, "total");
  const balances = byLabel(figures, "cash").map((group) =>
    group.filter(({ value }) => value !== 0),
  );
  const proven = balances.find((cash) =>
    totals.some((group) => states(group, [...values, ...cash.map(({ value }) => value)])),
  );
  if (proven) return proven;
  const isCounted = (cash: StatedFigure[]): boolean =>
    values.some((value) => agrees(value, [sumOf(cash)])) &&
    totals.some((group) => states(group, values));
  const [first = []] = balances;
  return tableHasCash || isCounted(first) ? [] : first;
}

/** A total may be of the securities alone, or of the cash as well. */
export function checkFigures(
  source: Source,
  figures: StatedFigure[],
  values: number[],
  securities: number[][],
): void {
  for (const group of byLabel(figures, "total")) {
    const rows = [...new Set(group.map(({ row }) => row.row))].sort((i, j) => i - j);
    const place = rowsName(group[0].row.sheet, rows);
    if (states(group, values))
      source.note(`the holdings agree with the total of ${money(total(values))} in ${place}.`);
    else if (!securities.some((part) => states(group, part))) {
      source.warn(
        `${place} ${rows.length > 1 ? "state" : "states"} a total of ${money(sumOf(group))}, but the positions add up to ${money(total(values))}.`,
      );
    }
  }
}
