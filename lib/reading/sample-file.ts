import { parse } from "@/lib/parse";
import { placeLayout, signatureOf } from "./files/layouts";
import { isNumber } from "./files/numbers";
import { openFile } from "./files/open";
import { filled, isBlankRow, range, rowAt, rowsFrom, widthOf, type Sheet } from "./files/sheet";
import { Source } from "./files/source";
import { fileOverridesSchema, type ColumnRole, type FileKind } from "./overrides";
import { guessColumns } from "./positions/header";
import type { PositionsFile } from "./read-positions";
import { findDateColumns } from "./history/date-columns";
import type { FileSample, SheetSample } from "./reading";

const MOST_SHEETS = 20;
const SEARCHED_ROWS = 100;
const ROWS_BELOW_HEADER = 6;
const MOST_COLUMNS = 40;
const LONGEST_CELL = 60;

/** The fullest row of words that has figures just below it, or −1. */
function guessHeaderRow(sheet: Sheet, rows: number[]): number {
  const cells = rows.map((row) => filled(rowAt(sheet, row)));
  const sizes = cells.map((own, i) =>
    !own.some(isNumber) &&
    cells
      .slice(i + 1, i + 4)
      .flat()
      .some(isNumber)
      ? own.length
      : 0,
  );
  const most = Math.max(0, ...sizes);
  return most > 1 ? rows[sizes.indexOf(most)] : -1;
}

function guessRoles(
  sheet: Sheet,
  headerRow: number,
  below: number[],
  kind: FileKind,
): ColumnRole[] {
  const roles = range(0, widthOf(sheet, [headerRow, ...below])).map((): ColumnRole => "skip");
  if (kind === "market") {
    const dates = findDateColumns(sheet, below).at(0);
    return dates ? roles.with(dates.column, "date") : roles;
  }
  const columns = guessColumns(rowAt(sheet, headerRow));
  const known = [
    "symbol",
    "description",
    "value",
    "quantity",
    "price",
    "cost",
    "currency",
  ] as const;
  return roles.map((skip, column) => known.find((role) => columns[role] === column) ?? skip);
}

/** A file's first rows, with a first guess at its layout for the advisor to correct. */
export function sampleFile(file: PositionsFile & { kind: FileKind }): FileSample {
  const source = new Source(file.name, parse(fileOverridesSchema, file.overrides ?? {}));
  const { sheets } = openFile(source, file.bytes);
  const placed = placeLayout(source, file.kind, sheets, file.savedLayouts ?? []);
  const hasVisible = sheets.some(({ isHidden }) => !isHidden);
  const shown = sheets.filter(
    (sheet, i) => (i < MOST_SHEETS && !(sheet.isHidden && hasVisible)) || sheet === placed?.sheet,
  );
  const samples = shown.map((sheet): SheetSample => {
    const rows = rowsFrom(sheet, 0, SEARCHED_ROWS).filter((row) => !isBlankRow(sheet, row));
    const known = placed?.sheet === sheet ? placed : undefined;
    const headerRow = known?.headerRow ?? guessHeaderRow(sheet, rows);
    const below = rows.filter((row) => row > headerRow);
    const width = widthOf(sheet, rows);
    const roles = known?.columns ?? guessRoles(sheet, headerRow, below, file.kind);
    return {
      name: sheet.name,
      rows: rows
        .slice(0, Math.max(12, rows.length - below.length + ROWS_BELOW_HEADER))
        .map((row) => ({
          number: row + 1,
          cells: range(0, Math.min(width, MOST_COLUMNS)).map((column) =>
            String(sheet.cell(row, column)).slice(0, LONGEST_CELL),
          ),
        })),
      headerRow: headerRow + 1,
      columns: range(0, width).map((column) => roles[column] ?? "skip"),
    };
  });
  const first = placed
    ? shown.indexOf(placed.sheet)
    : samples.findIndex((one) => one.headerRow > 0);
  return {
    sheets: samples,
    sheet: Math.max(0, first),
    signature: placed && signatureOf(rowAt(placed.sheet, placed.headerRow)),
  };
}
