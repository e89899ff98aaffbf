import { distinctCurrencies } from "../files/currencies";
import { isNumber, parseNumber } from "../files/numbers";
import { rowsName } from "../files/sheet";
import type { Source } from "../files/source";
import { fold } from "../files/words";
import { money } from "@/lib/market/wording";
import type { ValuedLine } from "./amounts";
import { groupBy } from "./groups";
import type { Listing } from "./identity";
import { dropLines, labelOf, saysCash, type Row } from "./lines";
import {
  checkFigures,
  findLoans,
  findSummaryCash,
  kindOfLabel,
  type StatedFigure,
} from "./summary";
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

const DEBT = /\b(margin|loans?|borrowed|debit balance|overdraft)\b|kredit/;
const NO_DEBT =
  /\b(available|power|requirements?|interest|rate|limit|equity|excess|maintenance|initial|type|account)\b/;

const valuesOf = (all: { value: number }[]): number[] => all.map(({ value }) => value);

function reportOthers(
  source: Source,
  { others, figures, held }: Statement,
  used: Set<Row>,
  hasLoan: boolean,
): void {
  const unused = others.filter((one) => !used.has(one));
  dropLines(source, unused, "titles, notes or another table");
  const owing = unused.find(({ cells }) => {
    const words = fold(cells.join(" "));
    const amounts = cells.flatMap((cell) => String(cell).split(":"));
    return (
      DEBT.test(words) &&
      !NO_DEBT.test(words) &&
      amounts.some((cell) => parseNumber(cell, "point") || parseNumber(cell, "comma"))
    );
  });
  if (owing && !hasLoan) {
    source.warn(
      `${rowsName(owing.sheet, [owing.row])} speaks of a margin balance or a loan, which was not counted. Add what is owed as a negative holding.`,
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

/** Checks the holdings against every total that the file states, and returns its summary's cash and loans. */
export function reconcile(source: Source, statement: Statement): Listing[] {
  const { held, isMixed } = statement;
  // "Total cash" with no cash above it is a balance, and no sum of rows.
  const balances = statement.totals
    .filter(({ line, section }) => kindOfLabel(labelOf(line)) === "cash" && !section.some(saysCash))
    .map(({ line }) => line);
  const isBalance = new Set(balances);
  const totals = statement.totals.filter(({ line }) => !isBalance.has(line));
  const stated = (kind: StatedFigure["kind"], row: ValuedLine): StatedFigure => ({
    kind,
    label: labelOf(row),
    value: row.value,
    currency: row.currency,
    row,
  });
  const withCash = new Set(held.filter(saysCash).map(({ account }) => account));
  // A broker may show one debt twice: as a loan, and as cash below zero.
  const debts = groupBy(
    [...held, ...statement.figures.filter(({ kind }) => kind === "cash")],
    ({ value }) => value,
  );
  const statedLoans = findLoans(statement.figures);
  const loans = statedLoans.filter(({ value }) => !debts.has(value));
  const cash = findSummaryCash(
    [
      ...statement.figures,
      ...balances.map((line) => stated("cash", line)),
      ...totals.map(({ line }) => stated("total", line)),
    ],
    [...valuesOf(held), ...valuesOf(loans)],
    ({ account }) => (account === undefined ? withCash.size > 0 : withCash.has(account)),
  );
  const taken = [...cash, ...loans];
  const used = new Set(taken.map(({ row }) => row));
  for (const { line } of statement.totals)
    if (!used.has(line)) source.drop(rowsName(line.sheet, [line.row]), "a total");
  reportOthers(source, statement, used, statedLoans.length > 0);

  const [usual] = isMixed ? [] : distinctCurrencies(held.map(({ currency }) => currency));
  const values = [...valuesOf(held), ...valuesOf(taken)];
  if (!isMixed) {
    checkTotals(source, totals, values);
    const parts = [held, held.filter((line) => !saysCash(line)), [...held, ...cash]].map(valuesOf);
    checkFigures(source, statement.figures, values, parts);
  }
  const accounts = new Set(held.map(({ account }) => account));
  return taken.map(({ kind, value, row, currency = usual }) => {
    const place = rowsName(row.sheet, [row.row]);
    const name = kind === "cash" ? "Cash" : "Margin loan";
    if (kind === "cash") source.note(`took cash of ${money(value)} from ${place}.`);
    else
      source.warn(`took a margin loan of ${money(-value)} from ${place}, as a negative holding.`);
    if (usual && distinctCurrencies([usual, currency]).length > 1)
      source.warn(
        `the ${name.toLowerCase()} is in ${currency.mark}, the rest in ${usual.mark}, and nothing was converted.`,
      );
    return {
      symbol: name,
      description: name,
      value,
      currency: currency?.code,
      unit: currency?.code,
      account: row.account ?? (accounts.size === 1 ? held[0].account : undefined),
    };
  });
}
