import { createHash } from "node:crypto";
import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { COLUMN_ROLES, type ColumnRole, type FileKind } from "../overrides";
import type { SavedLayout } from "../reading";
import { quoted } from "@/lib/market/wording";
import { rowAt, rowsFrom, type Cell, type Sheet } from "./sheet";
import type { Source } from "./source";
import { fold } from "./words";

/** How far down a remembered header is looked for. */
const SEARCHED_ROWS = 100;

/** A layout, placed in a file. */
export interface PlacedLayout {
  sheet: Sheet;
  /** An index, so −1 where there is no header. */
  headerRow: number;
  columns: ColumnRole[];
}

/**
 * Identifies a header whatever dates it mentions. A hash, since the row that was picked may hold a
 * client's name. A row with under two words in it identifies nothing.
 */
export function signatureOf(header: Cell[]): string | undefined {
  const words = header.map((cell) => fold(cell).replace(/\d+/g, "0"));
  if (words.filter((word) => /\p{L}/u.test(word)).length < 2) return undefined;
  return createHash("sha256").update(words.join("|").replace(/\|+$/, "")).digest("hex");
}

/** The layout that was picked for this file, or else one that the firm picked for its header. */
export function placeLayout(
  source: Source,
  kind: FileKind,
  sheets: Sheet[],
  saved: SavedLayout[],
): PlacedLayout | undefined {
  const { layout } = source.overrides;
  if (layout === undefined) return findSaved(sheets, saved);
  const roles: readonly ColumnRole[] = [...COLUMN_ROLES[kind], "skip"];
  const stranger = layout.columns.find((role) => !roles.includes(role));
  if (stranger) {
    throw new BallastError(
      "invalid_input",
      `A ${kind} file has no ${quoted(stranger)} column. Choose from ${listed(roles, Infinity)}.`,
    );
  }
  const sheet = sheets.find(({ name, isHidden }) =>
    layout.sheet === undefined ? !isHidden : name === layout.sheet,
  );
  if (sheet === undefined)
    throw new BallastError("invalid_input", `${source.name} has no such sheet.`);
  if (layout.headerRow > sheet.height)
    throw new BallastError("invalid_input", `${source.name} has no row ${layout.headerRow}.`);
  return { sheet, headerRow: layout.headerRow - 1, columns: layout.columns };
}

function findSaved(sheets: Sheet[], saved: SavedLayout[]): PlacedLayout | undefined {
  if (saved.length === 0) return undefined;
  const bySignature = new Map(saved.map(({ signature, columns }) => [signature, columns]));
  for (const sheet of sheets.filter(({ isHidden }) => !isHidden)) {
    for (const headerRow of rowsFrom(sheet, 0, SEARCHED_ROWS)) {
      const columns = bySignature.get(signatureOf(rowAt(sheet, headerRow)) ?? "");
      if (columns) return { sheet, headerRow, columns };
    }
  }
  return undefined;
}

/** What to remember of a layout that was just picked. */
export function layoutToSave(source: Source, placed?: PlacedLayout): SavedLayout | undefined {
  if (!placed || !source.overrides.layout) return undefined;
  const signature = signatureOf(rowAt(placed.sheet, placed.headerRow));
  return signature === undefined ? undefined : { signature, columns: placed.columns };
}
