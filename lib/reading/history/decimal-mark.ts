import {
  decimalMarkChoices,
  findDecimalMark,
  parseNumber,
  type DecimalMark,
} from "../files/numbers";
import { range, widthOf, type Cell } from "../files/sheet";
import type { Source } from "../files/source";
import { quoted } from "@/lib/market/wording";
import { SAMPLE_ROWS } from "./date-columns";
import type { AssetCells } from "./layout";
import type { Table } from "./tables";

function* cellsOf({ sheet, rows }: Table, columns: number[]): Generator<Cell> {
  for (const row of rows) for (const column of columns) yield sheet.cell(row, column);
}

/** Other columns, such as volumes of 28,824,116, are written the same way. */
function markOfOtherColumns(table: Table): DecimalMark | undefined {
  const rows = table.rows.slice(0, SAMPLE_ROWS);
  const columns = range(0, widthOf(table.sheet, rows)).filter(
    (column) => !table.dateColumns.includes(column),
  );
  return findDecimalMark(cellsOf({ ...table, rows }, columns)).mark;
}

export function settleDecimalMark(
  source: Source,
  table: Table,
  assets: AssetCells[],
  isCommaSeparated: boolean,
): DecimalMark | undefined {
  if (source.overrides.decimalMark) return source.overrides.decimalMark;
  const columns = [...new Set(assets.map(({ column }) => column.index))];
  const { mark, unsettled } = findDecimalMark(cellsOf(table, columns));
  if (mark !== undefined || unsettled === undefined) return mark;
  const elsewhere = markOfOtherColumns(table);
  if (elsewhere) return elsewhere;
  // Where every number looks like 1.234, either reading gives the same returns from prices, and
  // only one is a possible return. It matters when 998 stands beside 1.002.
  const [asDecimal, asThousands] = unsettled.includes(",")
    ? (["comma", "point"] as const)
    : (["point", "comma"] as const);
  const sizes = columns.map((column) =>
    Array.from(cellsOf(table, [column]), (cell) => parseNumber(cell, asDecimal)).filter(
      Number.isFinite,
    ),
  );
  const mayBeThousands = sizes.some(
    (own) =>
      own.some((size) => size >= 100 && Number.isInteger(size)) && own.some((size) => size < 10),
  );
  // A file separated by commas has no decimal commas, unless its figures are returns or factors.
  const areLevels = sizes.every(
    (own) => own.every((size) => size > 0) && own.some((size) => size >= 2),
  );
  if (isCommaSeparated && asDecimal === "comma" && (mayBeThousands || areLevels))
    return asThousands;
  if (!mayBeThousands) return asDecimal;
  throw source.question(
    "decimalMark",
    `What does ${quoted(unsettled)} mean?`,
    decimalMarkChoices(unsettled),
  );
}
