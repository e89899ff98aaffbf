import { fold } from "../files/words";
import { groupBy } from "./groups";
import { wordsOf } from "./header";
import { cellOf, keyOf, type Line } from "./lines";
import { dateIn } from "./titles";
import { EVENT_WORD, SAYS_CURRENT, TRADE_WORD } from "./vocabulary";

const SAMPLE_ROWS = 50;
const OPINION = /rating|recommend|analyst|consensus|signal|advice|empfehlung|advies/;

/** Whatever its headers say, a dated table with a column of buys and sells lists trades. */
export function areTransactions(table: Line[]): boolean {
  const headers = table[0].header.cells.map(wordsOf);
  if (headers.some((words) => SAYS_CURRENT.test(words))) return false;
  const rows = table.slice(0, SAMPLE_ROWS).map(({ cells }) => cells);
  const isMostly = (column: number, test: (text: string) => unknown): boolean =>
    rows.filter((cells) => test(String(cells[column] ?? ""))).length > rows.length / 2;
  const columns = [...headers.keys()];
  const listsTrades = (i: number): boolean =>
    !OPINION.test(headers[i]) &&
    rows.some((cells) => TRADE_WORD.test(fold(cells[i] ?? ""))) &&
    isMostly(i, (text) => TRADE_WORD.test(fold(text)) || EVENT_WORD.test(fold(text)));
  return (
    (columns.some(listsTrades) || goesBothWays(table)) && columns.some((i) => isMostly(i, dateIn))
  );
}

/** Whether one account has a security's quantity above zero on one date, and below on another. */
function goesBothWays(table: Line[]): boolean {
  if (table[0].header.columns.date === undefined) return false;
  const isSale = (line: Line): boolean => /^[-(]/.test(String(cellOf(line, "quantity")));
  const securities = groupBy(table, (line) => `${line.account} ${keyOf(line)}`);
  return [...securities.values()].some(([first, ...rest]) =>
    rest.some(
      (line) => isSale(line) !== isSale(first) && cellOf(line, "date") !== cellOf(first, "date"),
    ),
  );
}

const NOT_HELD =
  /^((closed|sold) (positions|holdings|lots)|(open |pending )?orders|watch ?list|reali[sz]ed (gains?|p l)\b.*)$/;
const ACTIVITY =
  /^(dividends?|income|interest|transactions|trades|(account |recent )?activity)( (paid|received|history))?$/;

/** By its sheet's name or its title. "Dividends" may head a kind of holding too, beside their values. */
export function isTitledOtherwise({ sheet, title = "", header }: Line): boolean {
  const { columns, cells } = header;
  const statesValues = (): boolean =>
    columns.value !== undefined && wordsOf(cells[columns.value]) !== "amount";
  return [title, sheet.name ?? ""]
    .map(fold)
    .some(
      (words) =>
        NOT_HELD.test(words) ||
        (ACTIVITY.test(words) && columns.price === undefined && !statesValues()),
    );
}
