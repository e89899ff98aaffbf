import { isBallastError } from "@/lib/errors";
import { checkSize } from "@/lib/market/limits";
import type { FileReading } from "../reading";
import { decode } from "./decode";
import { splitText } from "./delimited";
import { everyRow, rowsFrom, someCell, type Sheet } from "./sheet";
import type { Source } from "./source";
import { isSpreadsheetXml, readSpreadsheetXml } from "./spreadsheet-xml";
import { readWorkbook } from "./workbook";

export interface OpenFile extends Pick<FileReading, "encoding" | "delimiter"> {
  sheets: Sheet[];
  /** Where the first formula without a saved value stands. */
  unsavedFormula?: string;
}

const SAVE_AGAIN = "Open it in a spreadsheet and save it as .xlsx or CSV.";
const USE_A_TABLE = "Download the data as CSV or .xlsx, or paste the table.";

const magicOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 4));

export const isArchive = (bytes: Uint8Array): boolean => magicOf(bytes) === "PK\x03\x04";

/** A spreadsheet that expected another separator keeps each line whole, in its first column. */
function splitWholeLines(source: Source, sheet: Sheet): Sheet {
  const isWhole = (row: number): boolean =>
    !someCell(sheet, row, (cell, column) => column > 0 && cell !== "");
  if (!everyRow(sheet, isWhole)) return sheet;
  const lines = rowsFrom(sheet, 0).map((row) => String(sheet.cell(row, 0)));
  if (!lines.some((line) => /\d.*[,;\t]|[,;\t].*\d/.test(line.slice(0, 200)))) return sheet;
  return { ...splitText(source, lines.join("\n")).sheet, name: sheet.name };
}

/** Goes by content, since downloads named .xls are often text and those named .csv often not. */
export function openFile(source: Source, bytes: Uint8Array): OpenFile {
  checkSize(source.name, bytes.length);
  const start = magicOf(bytes);
  if (isArchive(bytes)) {
    const { sheets, unsavedFormula } = readWorkbook(source, bytes);
    // Of several sheets, one of notes has a single column too.
    const isAlone = sheets.filter(({ isHidden }) => !isHidden).length === 1;
    return {
      sheets: sheets.map((sheet) =>
        isAlone && !sheet.isHidden ? splitWholeLines(source, sheet) : sheet,
      ),
      unsavedFormula,
    };
  }
  if (start === "\xd0\xcf\x11\xe0") {
    throw source.error(`this is an old binary Excel file (.xls), or has a password. ${SAVE_AGAIN}`);
  }
  if (start === "%PDF") throw source.error(`this is a PDF. ${USE_A_TABLE}`);

  const { text, encoding } = decode(source, bytes);
  const head = text.trimStart().slice(0, 2000);
  if (head === "") throw source.error("the file is empty.");
  if (isSpreadsheetXml(head)) return { sheets: readSpreadsheetXml(source, text) };
  if (/^OFXHEADER\s*:|<\?OFX\s|<OFX>/i.test(head))
    throw source.error(`this is an OFX or QFX file, made for Quicken and its like. ${USE_A_TABLE}`);
  if (/^!(Type:|Account\b|Option:)/i.test(head))
    throw source.error(`this is a QIF file, made for Quicken and its like. ${USE_A_TABLE}`);
  if (/^<(\?xml|!doctype|html|table|meta|ss:)/i.test(head)) {
    throw source.error(`this is a web page or XML. ${SAVE_AGAIN}`);
  }
  if (/^(\{\s*"|\[\s*[[{])/.test(head)) throw source.error(`this is JSON. ${USE_A_TABLE}`);
  if ((head.match(/[\0-\x08]/g) ?? []).length > head.length / 50) {
    throw source.error(`this is neither text nor a workbook. ${USE_A_TABLE}`);
  }
  const { sheet, delimiter } = splitText(source, text);
  return { sheets: [splitWholeLines(source, sheet)], encoding, delimiter };
}

/** Formulas without values read as empty cells, so they are the likely cause of any failure. */
export function withFile<Result>(
  source: Source,
  bytes: Uint8Array,
  read: (file: OpenFile) => Result,
): Result {
  const file = openFile(source, bytes);
  if (file.unsavedFormula === undefined) return read(file);
  const advice = "Open the file in a spreadsheet and save it, so that they are worked out.";
  source.warn(
    `formulas with no saved values were read as empty, the first in ${file.unsavedFormula}. ${advice}`,
  );
  try {
    return read(file);
  } catch (error) {
    if (!isBallastError(error) || error.code !== "unreadable_file") throw error;
    throw source.error(`the formulas have no saved values. ${advice}`, file.unsavedFormula);
  }
}
