import { distinctCurrencies } from "../files/currencies";
import { isNumber } from "../files/numbers";
import { rowsName } from "../files/sheet";
import type { Source } from "../files/source";
import { money } from "@/lib/market/wording";
import type { ValuedLine } from "./amounts";
import type { Listing } from "./identity";
import { dropRows, labelOf, saysCash, type Row } from "./lines";
import { checkFigures, findSummaryCash, kindOfLabel, type StatedFigure } from "./summary";
import { checkTotals, type TotalLine } from "./totals";

interface Statement {
  held: ValuedLine[];
  totals: TotalLine[];
  /** The rows outside the tables of positions, and the figures that they state. */
  others: Row[];
  figures: StatedFigure[];
  /** Whether the values are in several currencies, so that their sum means nothing. */
  isMixed: boolean;
}

const valuesOf = (all: { value: number }[]): number[] => all.map(({ value }) => value);

function reportOthers(source: Source, { others, figures, held }: Statement, used: Set<Row>): void {
  for (const sheet of new Set(others.map((one) => one.sheet))) {
    const rows = others
      .filter((one) => one.sheet === sheet && !used.has(one))
      .map(({ row }) => row);
    dropRows(
      source,
      sheet,
      rows.sort((i, j) => i - j),
      "titles, notes or another table",
    );
  }
  if (held.some(saysCash) || figures.some(({ kind }) => kind === "cash")) return;
  const unread = others.find(
    ({ cells }) => cells.some(isNumber) && cells.some((cell) => kindOfLabel(cell) === "cash"),
  );
  if (unread) {
    source.warn(
      `${rowsName(unread.sheet, [unread.row])} speaks of cash, but not in one amount. Add any cash yourself.`,
    );
  }
}

/** Checks the holdings against every total that the file states, and returns its summary's cash. */
export function reconcile(source: Source, statement: Statement): Listing[] {
  const { held, isMixed } = statement;
  // "Total cash" with no cash above it is a balance, and no sum of rows.
  const balances = statement.totals
    .filter(({ line, section }) => kindOfLabel(labelOf(line)) === "cash" && !section.some(saysCash))
    .map(({ line }) => line);
  const totals = statement.totals.filter(({ line }) => !balances.includes(line));
  const stated = (kind: StatedFigure["kind"], row: ValuedLine): StatedFigure => ({
    kind,
    label: labelOf(row),
    value: row.value,
    currency: row.currency,
    row,
  });
  const cash = findSummaryCash(
    [
      ...statement.figures,
      ...balances.map((line) => stated("cash", line)),
      ...totals.map(({ line }) => stated("total", line)),
    ],
    valuesOf(held),
    held.some(saysCash),
  );
  const used = new Set(cash.map(({ row }) => row));
  for (const { line } of statement.totals)
    if (!used.has(line)) source.drop(rowsName(line.sheet, [line.row]), "a total");
  reportOthers(source, statement, used);

  const [account] = isMixed ? [] : distinctCurrencies(held.map(({ currency }) => currency));
  const values = [...valuesOf(held), ...valuesOf(cash)];
  if (!isMixed) {
    checkTotals(source, totals, values);
    const securities = [held, held.filter((line) => !saysCash(line))].map(valuesOf);
    checkFigures(source, statement.figures, values, securities);
  }
  return cash.map(({ value, row, currency = account }) => {
    source.note(`took cash of ${money(value)} from ${rowsName(row.sheet, [row.row])}.`);
    if (account && distinctCurrencies([account, currency]).length > 1)
      source.warn(
        `the cash is in ${currency.mark}, the rest in ${account.mark}, and nothing was converted.`,
      );
    return {
      symbol: "Cash",
      description: "Cash",
      value,
      currency: currency?.code,
      unit: currency?.code,
    };
  });
}
