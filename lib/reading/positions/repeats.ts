import { quoted } from "@/lib/market/wording";
import { rowsName } from "../files/sheet";
import type { AmbiguousFileError, Source } from "../files/source";
import { ALL } from "../overrides";
import type { ValuedLine } from "./amounts";
import { groupBy } from "./groups";
import { wordsOf, type Header } from "./header";
import { dropLines, labelOf, saysCash, tableName } from "./lines";
import { LOT_HEADER } from "./vocabulary";

const MOST_CHOICES = 12;
/** Room for a value that was rounded to whole units. */
const SAME_PRICE = 0.005;

export function askOfRepeats(
  source: Source,
  rows: ValuedLine[],
  areDated = false,
): AmbiguousFileError {
  const [first] = rows;
  const place = rowsName(
    first.sheet,
    rows.filter(({ sheet }) => sheet === first.sheet).map(({ row }) => row),
  );
  const doubt = `${quoted(labelOf(first))} stands in ${place}, and nothing shows that they are separate purchases.`;
  return source.question(
    "repeats",
    `${doubt} How should such rows be read?`,
    areDated
      ? [
          ["add", "Add them up"],
          ["latest", "Read only the latest date"],
        ]
      : [
          ["add", "Add them up"],
          ["first", "Keep the first of each"],
          ["last", "Keep the last of each"],
        ],
  );
}

const lotColumns = new WeakMap<Header, number[]>();

/** The columns that tell one purchase or one part of an account from another. */
function lotColumnsOf(header: Header): number[] {
  const columns =
    lotColumns.get(header) ??
    header.cells.flatMap((cell, i) => (LOT_HEADER.test(wordsOf(cell)) ? i : []));
  lotColumns.set(header, columns);
  return columns;
}

/** Of one security, in one table and one account. */
function areLots(rows: ValuedLine[]): boolean {
  const [first] = rows;
  const distinct = (text: (line: ValuedLine) => unknown): number => new Set(rows.map(text)).size;
  const marks = lotColumnsOf(first.header);
  // Two purchases may be alike in everything, but not every one: that is a file pasted twice.
  const isPastedTwice = [...groupBy(rows, ({ cells }) => cells.join("\t")).values()].every(
    (same) => same.length > 1,
  );
  if (isPastedTwice) return false;
  if (saysCash(first) || distinct(({ cells }) => marks.map((i) => cells[i]).join()) > 1)
    return true;
  return rows.every(({ price }) => Math.abs(price / first.price - 1) < SAME_PRICE);
}

function askOfTables(source: Source, rows: ValuedLine[], names: string[]): AmbiguousFileError {
  return source.question(
    "table",
    `${quoted(labelOf(rows[0]))} stands in several tables, and nothing says that they are different accounts. Which should be read?`,
    [
      ...names.slice(0, MOST_CHOICES).map((name): [string, string] => [name, name]),
      [ALL, "All of them, added up"],
    ],
  );
}

/**
 * Rows of one security in one account are added up only with a reason to take them for lots, or when
 * the user says so. Returns the rows that are not to be counted.
 */
export function settleRepeats(
  source: Source,
  securities: ValuedLine[][],
  all: ValuedLine[],
): Set<ValuedLine> {
  const { table, repeats } = source.overrides;
  const gone = securities.flatMap((everywhere) =>
    [...groupBy(everywhere, ({ account }) => account).values()].flatMap((rows) => {
      if (rows.length < 2 || rows[0].isSummed) return [];
      const tables = [...groupBy(rows, (line) => line.table).values()];
      if (tables.length > 1 && table === undefined && repeats !== "add" && !saysCash(rows[0]))
        throw askOfTables(
          source,
          rows,
          [...groupBy(all, (line) => line.table).values()].map(([first]) => tableName(first)),
        );
      return tables.flatMap((own) => {
        if (own.length < 2 || repeats === "add" || areLots(own)) return [];
        if (repeats === undefined) throw askOfRepeats(source, own);
        return repeats === "first" ? own.slice(1) : own.slice(0, -1);
      });
    }),
  );
  dropLines(source, gone, "repeats, as asked");
  return new Set(gone);
}
