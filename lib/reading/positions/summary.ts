import { total } from "@/lib/risk/vector";
import {
  currencyNamed,
  currencyOfAmount,
  currencyOfHeader,
  type Currency,
} from "../files/currencies";
import { hasPercentSign, isNumber, parseNumber, type DecimalMark } from "../files/numbers";
import { filled, rowsName, type Cell } from "../files/sheet";
import type { Source } from "../files/source";
import { isTotalLabel } from "../files/vocabulary";
import { fold } from "../files/words";
import { money } from "@/lib/market/wording";
import { groupBy } from "./groups";
import { wordsOf } from "./header";
import type { Row } from "./lines";
import { agrees, tally, type Tally } from "./totals";
import { CASH_WORD, HEADERS, SUMMARY_LABELS } from "./vocabulary";

/** A total, a cash balance or a loan that a file states apart from its positions. */
export interface StatedFigure {
  kind: keyof typeof SUMMARY_LABELS;
  label: string;
  value: number;
  currency?: Currency;
  row: Row;
}

export function kindOfLabel(label: Cell): StatedFigure["kind"] | undefined {
  const words = wordsOf(label);
  return (["cash", "loan", "margin", "total"] as const).find((kind) =>
    SUMMARY_LABELS[kind].has(words),
  );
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

/** In a small table with a row for each thing, from its column of today's values. */
function figureAcross(row: Row, headers: Cell[], mark: DecimalMark): StatedFigure[] {
  const words = headers.map(wordsOf);
  const at = [/^(current|ending|closing) total$/, HEADERS.value, /^total$/]
    .map((test) =>
      words.findIndex((one) => (test instanceof RegExp ? test.test(one) : test.has(one))),
    )
    .find((column) => column >= 0);
  const label = row.cells.find((cell) => kindOfLabel(cell) !== undefined);
  return at === undefined || label === undefined
    ? []
    : figure(row, label, row.cells[at] ?? "", mark).map((one) => ({
        ...one,
        currency: one.currency ?? row.cells.flatMap((cell) => currencyNamed(cell) ?? []).at(0),
      }));
}

/** A report of cash by currency starts with the sum of them all. */
function withoutCurrencyParts(figures: StatedFigure[]): StatedFigure[] {
  const isBase = ({ row }: StatedFigure): boolean =>
    row.cells.some((cell) => /^base currency/i.test(String(cell)));
  const summed = new Set(figures.filter(isBase).map(({ label }) => label));
  return figures.filter((one) => isBase(one) || !summed.has(one.label));
}

/** Beside their labels, or in a small table with a row for each account or each kind of asset. */
export function findFigures(rows: Row[], mark: DecimalMark): StatedFigure[] {
  let labels: Cell[] = [];
  const figures = rows.flatMap((row, i) => {
    if (rows[i - 1]?.row !== row.row - 1) labels = [];
    const beside = figuresBeside(row, mark);
    if (!row.cells.some(isNumber)) labels = beside.length > 0 ? [] : row.cells;
    if (beside.some(({ kind }) => kind !== "total")) return beside;
    const across = figureAcross(row, labels, mark);
    const below = labels.flatMap((label, at) => figure(row, label, row.cells[at] ?? "", mark));
    if (across.length > 0 && below.length < 2) return across;
    if (below.length === 0) return beside;
    // Under "Total", the figure of a row such as "Starting cash" is no total of the positions.
    const isOfCash =
      below.length === 1 && below[0].kind === "total" && CASH_WORD.test(fold(row.cells.join(" ")));
    return isOfCash || row.cells.some(isTotalLabel) ? [] : below;
  });
  return withoutCurrencyParts(figures);
}

/** The figures under each label. A file of several accounts has one for each. */
function byLabel(figures: StatedFigure[], kind: StatedFigure["kind"]): StatedFigure[][] {
  return [
    ...groupBy(
      figures.filter((one) => one.kind === kind),
      ({ label }) => label,
    ).values(),
  ];
}

const valuesOf = (all: { value: number }[]): number[] => all.map(({ value }) => value);
const sumOf = (all: { value: number }[]): number => total(valuesOf(all));

function states(group: StatedFigure[], values: Tally): boolean {
  return [sumOf(group), ...valuesOf(group)].some((stated) => agrees(stated, values));
}

/** The summary's cash, unless the table has it too. A stated total settles that where it can. */
export function findSummaryCash(
  figures: StatedFigure[],
  values: number[],
  tableHasCash: (row: Row) => boolean,
): StatedFigure[] {
  const totals = byLabel(figures, "total");
  const balances = byLabel(figures, "cash").map((group) =>
    group.filter(({ value }) => value !== 0),
  );
  const isStated = (all: number[]): boolean => {
    const sum = tally(all);
    return totals.some((group) => states(group, sum));
  };
  const proven = balances.find((cash) => isStated([...values, ...valuesOf(cash)]));
  if (proven) return proven;
  const [first = []] = balances;
  const cash = tally([sumOf(first)]);
  if (values.some((value) => agrees(value, cash)) && isStated(values)) return [];
  return first.filter(({ row }) => !tableHasCash(row));
}

/** What the summary says is borrowed, as negative figures. A credit under "Margin" is no loan. */
export function findLoans(figures: StatedFigure[]): StatedFigure[] {
  const [loans = []] = [...byLabel(figures, "loan"), ...byLabel(figures, "margin")]
    .map((group) => group.filter(({ kind, value }) => (kind === "loan" ? value !== 0 : value < 0)))
    .filter((group) => group.length > 0);
  return loans.map((loan) => ({ ...loan, value: -Math.abs(loan.value) }));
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
    if (states(group, tally(values)))
      source.note(`the holdings agree with the total of ${money(total(values))} in ${place}.`);
    else if (!securities.some((part) => states(group, tally(part)))) {
      source.warn(
        `${place} ${rows.length > 1 ? "state" : "states"} a total of ${money(sumOf(group))}, but the positions add up to ${money(total(values))}.`,
      );
    }
  }
}
