import { fold } from "../files/words";
import { wordsOf } from "./header";
import type { Line } from "./lines";
import { dateIn } from "./titles";
import { SAYS_CURRENT, TRADE_WORD } from "./vocabulary";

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
  return (
    columns.some(
      (i) => !OPINION.test(headers[i]) && isMostly(i, (text) => TRADE_WORD.test(fold(text))),
    ) && columns.some((i) => isMostly(i, dateIn))
  );
}
