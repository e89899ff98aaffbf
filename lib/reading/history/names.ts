import { isNumber } from "../files/numbers";
import { columnName } from "../files/sheet";
import { isDateHeader, isSymbolHeader } from "../files/vocabulary";
import { rankHeaderRows, type Column } from "./columns";
import { isDate } from "./dates";
import { stackedNames } from "./stacked-names";
import type { Table } from "./tables";

/** "SPY Historical Data (1).csv" holds SPY. */
function nameFromFile(fileName: string): string {
  const stem = fileName.replace(/^.*[/\\]/, "").replace(/\.(csv|tsv|txt|xlsx?)$/i, "");
  return stem.replace(/ \(\d+\)$/, "").replace(/ historical data$/i, "") || "Asset";
}

/** A merged cell has its text in its first column only. */
function mergedCellText(columns: Column[], row: number, { index }: Column): string {
  return (
    columns.findLast((other) => other.index <= index && other.headers[row] !== "")?.headers[row] ??
    ""
  );
}

/** From the one header row that tells the columns apart, or else from all the rows together. */
export function nameAssets(
  table: Table,
  all: Column[],
  chosen: Column[],
  fileName: string,
): string[] {
  if (chosen.every(({ stem }) => stem)) return chosen.map(({ stem }) => stem ?? "");
  const isField = (row: number): boolean =>
    chosen.every(({ headers, fieldName }) => headers[row] === fieldName);
  const rows = rankHeaderRows(table).filter((row) => !isField(row));
  if (chosen.length === 1) {
    // Above a lone "Close", only a row that says so names the asset: the others are titles.
    const namesAsset = (row: number): boolean => {
      const label = table.sheet.cell(table.headerRows[row], table.dateColumns[0]);
      return !chosen[0].field || label === "" || isSymbolHeader(label) || isDateHeader(label);
    };
    const name = rows
      .filter(namesAsset)
      .map((row) => chosen[0].headers[row])
      .find((text) => text !== "" && (isNumber(text) || !isDate(text)));
    const stacked = name === undefined ? undefined : stackedNames(table, chosen, rows, [name]);
    return stacked ?? [name ?? table.title ?? nameFromFile(fileName)];
  }
  const tellsApart = (names: string[]): boolean =>
    !names.includes("") && new Set(names).size === names.length;
  const single = [...rows, ...rankHeaderRows(table)]
    .map((row) => chosen.map(({ headers }) => headers[row]))
    .find(tellsApart);
  const stacked = stackedNames(table, chosen, rows, single);
  if (stacked && tellsApart(stacked)) return stacked;
  if (single) return single;
  const { origin, isTransposed } = table.sheet;
  const fileColumn = ({ index }: Column): number =>
    origin && !isTransposed ? origin(0, index)[1] : index;
  return chosen.map((column) => {
    const parts = rows
      .toSorted((i, j) => i - j)
      .map((row) =>
        row === table.headerRows.length - 1
          ? column.headers[row]
          : mergedCellText(all, row, column),
      );
    return (
      parts.filter(Boolean).join(" ") ||
      `${nameFromFile(fileName)}, ${columnName(fileColumn(column))}`
    );
  });
}
