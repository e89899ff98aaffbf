import { BallastError } from "@/lib/errors";
import { currencyOfHeader } from "../files/currencies";
import type { PlacedLayout } from "../files/layouts";
import { hasPercentSign } from "../files/numbers";
import { selectColumns, withHeader, type Sheet } from "../files/sheet";
import type { Source } from "../files/source";
import { ALL_COLUMNS, type ColumnRole } from "../overrides";

const KNOWN_HEADERS: Partial<Record<ColumnRole, string>> = {
  date: "Date",
  symbol: "Symbol",
  currency: "Currency",
};

function checkRoles(roles: ColumnRole[]): void {
  const count = (role: ColumnRole): number => roles.filter((one) => one === role).length;
  const fault = [
    count("date") !== 1 && "Choose one column of dates.",
    count("price") + count("return") === 0 && "Choose at least one column of prices or returns.",
    count("price") * count("return") > 0 && "Choose prices or returns, but not both.",
    count("symbol") > 1 && "Choose at most one column of assets' names.",
    count("currency") > 1 && "Choose at most one column of currencies.",
  ].find(Boolean);
  if (fault) throw new BallastError("invalid_input", fault);
}

/** The picked columns alone, under headers that the reader knows. */
export function applyLayout(
  source: Source,
  { sheet, headerRow, columns: roles }: PlacedLayout,
): { source: Source; sheets: Sheet[] } {
  checkRoles(roles);
  const picked = [...roles.keys()].filter((column) => roles[column] !== "skip");
  const figures = picked.filter((column) => KNOWN_HEADERS[roles[column]] === undefined);
  // One column picked from several is a field such as the close, and the file's name is the asset's.
  const isField = figures.length === 1 && picked.length < sheet.widthAt(headerRow);
  const header = picked.map((column) => {
    const written = sheet.cell(headerRow, column);
    const mark = currencyOfHeader(written)?.mark;
    const field = `${roles[column] === "price" ? "Price" : "Return"}${mark ? ` (${mark})` : ""}${hasPercentSign(written) ? " (%)" : ""}`;
    return KNOWN_HEADERS[roles[column]] ?? (isField ? field : written);
  });
  const selected = selectColumns(sheet, picked, headerRow);
  return {
    source: source.assuming({
      column: figures.length > 1 ? ALL_COLUMNS : undefined,
      kind: roles.includes("price") ? "prices" : "returns",
    }),
    sheets: [withHeader(selected, headerRow, header)],
  };
}
