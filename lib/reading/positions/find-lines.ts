import { currencyNamed } from "../files/currencies";
import { signatureOf, type PlacedLayout } from "../files/layouts";
import { isMissing, isNumber } from "../files/numbers";
import { filled, isBlank, placeOf, rowAt, rowsFrom, type Cell, type Sheet } from "../files/sheet";
import type { Source } from "../files/source";
import { groupBy } from "./groups";
import { pickedHeader, readPositionsHeader, wordsOf, type Header } from "./header";
import { cellOf, dropLines, labelOf, saysCash, type Line, type Row } from "./lines";
import { accountOfTitle, dateOfTitle, titleOfSheet } from "./titles";
import { saysTotal } from "./totals";
import { areTransactions, isTitledOtherwise } from "./transactions";

/** A stray separator, as in an unquoted 1,234.50, moves every later cell into the wrong column. */
function checkWidth(source: Source, line: Line): void {
  const { sheet, row, cells, header } = line;
  const named = header.cells.findLastIndex((cell) => cell !== "") + 1;
  if (named === 0 || cells.length <= header.cells.length || isBlank(cells.slice(named))) return;
  if (filled(cells.slice(named)).every(currencyNamed)) return;
  if (saysCash(line) && cells.filter(isNumber).length === 1) return;
  throw source.error(
    "this row has more cells than the header. Does a name or a number hold a separator without quotes?",
    placeOf(sheet, row, named),
  );
}

/** A workbook may store 00123 as 123, and show its zeros by a format. */
function asShown(sheet: Sheet, row: number, column: number, cell: Cell): string {
  const pattern = typeof cell === "number" ? sheet.formatAt?.(row, column)?.digits : undefined;
  const digits = [...String(cell).padStart(pattern?.replace(/\D/g, "").length ?? 0, "0")];
  if (pattern === undefined) return String(cell).replace(/^'(?=\d)/, "");
  const shown = [...pattern].reverse().map((mark) => (mark === "0" ? digits.pop() : mark));
  return digits.join("") + shown.reverse().join("");
}

function withIdentifiers({ sheet, row, cells }: Row, { columns }: Header): Cell[] {
  return cells.map((cell, i) =>
    i === columns.account || i === columns.symbol ? asShown(sheet, row, i, cell) : cell,
  );
}

/** Such a table explains a period's change, beside another of the positions themselves. */
function isPerformance({ cells }: Header): boolean {
  const words = cells.map(wordsOf);
  return words.some((one) =>
    /^(prior|previous|beginning|opening) (quantity|qty)$|^mark to market/.test(one),
  );
}

/** Under "Account" may stand a side of one account, and under "Portfolio" a share of it. */
const NO_ACCOUNT = /^(cash|margin|short|long|-?\d*[.,]\d+|.*%)$/i;

const isAllAccounts = (cell: Cell): boolean =>
  saysTotal(cell) || /^(all|combined|consolidated)$/i.test(String(cell));

/** What the rows so far have said of those to come. */
class Titles {
  account?: string;
  date?: string;
  title?: string;
  /** Whether the account was named since the last position, and by its number. */
  private hasFreshNumber = false;
  private isFromColumn = false;
  private isTitleUsed = false;

  constructor(sheet: Sheet) {
    ({ account: this.account, date: this.date } = titleOfSheet(sheet.name));
  }

  read(cells: Cell[]): void {
    const named = accountOfTitle(cells);
    if (named && !(named.isName && this.hasFreshNumber)) {
      this.account = named.number;
      this.hasFreshNumber = !named.isName;
      this.isFromColumn = false;
    }
    this.date = dateOfTitle(cells) ?? this.date;
    if (filled(cells).length === 1)
      [this.title, this.isTitleUsed] = [String(filled(cells)[0]), false];
  }

  /** An account is often named only in the first of its rows. */
  readLine(cells: Cell[], { columns }: Header): void {
    const own = cells[columns.account ?? -1] ?? "";
    if (!isMissing(own) && !isAllAccounts(own) && !NO_ACCOUNT.test(String(own))) {
      this.account = String(own);
      this.isFromColumn = true;
    }
    this.hasFreshNumber = false;
    this.isTitleUsed = true;
  }

  startTable(): void {
    if (this.isTitleUsed) this.title = undefined;
    if (this.isFromColumn) this.account = undefined;
    this.isFromColumn = false;
  }
}

export interface FoundLines {
  lines: Line[];
  /** The rows that belong to no table that is known. */
  others: Row[];
  hasTransactions: boolean;
}

/** "Account number, 0012" between two runs of positions. */
const isTitle = (cells: Cell[], { columns }: Header): boolean =>
  filled(cells).length === 2 &&
  (columns.value === undefined || columns.value > 1) &&
  cells[1] !== "" &&
  (accountOfTitle(cells) ?? dateOfTitle(cells)) !== undefined;

/** A security's rows under "All accounts" are a table of their own, which repeats the others. */
function withSumsApart(lines: Line[]): Line[] {
  let table: Line["table"] | undefined;
  return lines.map((line) => {
    const title = String(cellOf(line, "account"));
    if (!isAllAccounts(title) || labelOf(line) === "" || saysTotal(labelOf(line))) return line;
    table ??= { row: line.row };
    return { ...line, table, title, account: undefined };
  });
}

export function findLines(source: Source, sheet: Sheet, layout?: PlacedLayout): FoundLines {
  const picked = layout && pickedHeader(rowAt(layout.sheet, layout.headerRow), layout.columns);
  const signature = layout && signatureOf(rowAt(layout.sheet, layout.headerRow));
  const pickedRow = layout?.sheet === sheet ? layout.headerRow : undefined;
  // A book of many accounts repeats one header thousands of times.
  const known = new Map<string, ReturnType<typeof readPositionsHeader>>();
  const headerIn = (
    row: number,
    cells: Cell[],
    hasNumbers: boolean,
  ): ReturnType<typeof readPositionsHeader> => {
    if (row === pickedRow || (signature && signatureOf(cells) === signature)) return picked;
    if (hasNumbers || filled(cells).length < 2) return undefined;
    const key = cells.join("\t");
    if (!known.has(key)) known.set(key, readPositionsHeader(cells));
    return picked && known.get(key) !== "transactions" ? undefined : known.get(key);
  };
  const lines: Line[] = [];
  const others: Row[] = [];
  const transactions: Row[] = [];
  const titles = new Titles(sheet);
  let header: ReturnType<typeof readPositionsHeader> = pickedRow === -1 ? picked : undefined;
  let headerCells: Cell[] = [];
  let table = { row: 0 };
  let isAfterBlank = true;
  for (const row of rowsFrom(sheet, 0)) {
    const cells = rowAt(sheet, row);
    const followsBlank = isAfterBlank;
    isAfterBlank = isBlank(cells);
    if (isAfterBlank) continue;
    const hasNumbers = cells.some(isNumber);
    const found = headerIn(row, cells, hasNumbers);
    // An unknown header starts a table of something else. It follows an empty row, or repeats a cell.
    const startsOther =
      !hasNumbers &&
      filled(cells).length > 2 &&
      (followsBlank || cells.some((cell, i) => cell !== "" && cell === headerCells[i]));
    if (found || startsOther) [header, headerCells, table] = [found, cells, { row }];
    if (found) titles.startTable();
    if (found && header !== "transactions") continue;
    if (header === "transactions") {
      transactions.push({ sheet, row, cells });
      if (filled(cells).length < 3) titles.read(cells);
    } else if (!header || (!hasNumbers && filled(cells).length === 1) || isTitle(cells, header)) {
      titles.read(cells.map((cell, i) => asShown(sheet, row, i, cell)));
      others.push({ sheet, row, cells, account: titles.account, date: titles.date });
    } else {
      const shown = withIdentifiers({ sheet, row, cells }, header);
      titles.readLine(shown, header);
      const { account, date, title } = titles;
      const line = { sheet, row, cells: shown, header, table, account, date, title };
      if (hasNumbers && sheet.name === undefined) checkWidth(source, line);
      lines.push(line);
    }
  }
  const tables = [...groupBy(lines, (line) => line.table).values()];
  const trades = new Set(picked ? [] : tables.filter(areTransactions));
  const rest = tables.filter((own) => !trades.has(own));
  const changes = new Set(rest.filter(([first]) => isPerformance(first.header)));
  if (changes.size === rest.length) changes.clear();
  dropLines(source, [...transactions, ...[...trades].flat()], "transactions, not holdings");
  dropLines(source, [...changes].flat(), "a period's changes, not holdings");
  const kept = rest.filter((own) => !changes.has(own)).flat();
  const titled = new Set(kept.filter(isTitledOtherwise));
  dropLines(source, [...titled], "no holdings, going by their title");
  return {
    lines: withSumsApart(kept.filter((line) => !titled.has(line))),
    others,
    hasTransactions: transactions.length + trades.size > 0,
  };
}
