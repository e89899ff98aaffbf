import { checkSize } from "../limits";
import type { FileReading } from "../reading";
import { decode } from "./decode";
import { splitText } from "./delimited";
import { isBlank, type Sheet } from "./sheet";
import type { Source } from "./source";
import { readSheets } from "./workbook";

export interface OpenFile extends Pick<FileReading, "encoding" | "delimiter"> {
  sheets: Sheet[];
}

const SAVE_AGAIN = "Open it in a spreadsheet and save it as .xlsx or CSV.";
const USE_A_TABLE = "Download the data as CSV or .xlsx, or paste the table.";

/** A spreadsheet that expected another separator keeps each line whole, in its first column. */
function splitWholeLines(source: Source, sheet: Sheet): Sheet {
  const isWhole = sheet.rows.every((row) => isBlank(row.slice(1)));
  if (
    !isWhole ||
    !sheet.rows.some(([line]) => /\d.*[,;\t]|[,;\t].*\d/.test(String(line).slice(0, 200)))
  )
    return sheet;
  const lines = sheet.rows.map(([line = ""]) => String(line).replaceAll("\n", " "));
  const { rows } = splitText(source, lines.join("\n"));
  return { ...sheet, rows };
}

/** Goes by content, since downloads named .xls are often text and those named .csv often not. */
export async function openFile(source: Source, bytes: Uint8Array): Promise<OpenFile> {
  checkSize(source.name, bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === "PK\x03\x04") {
    const sheets = await readSheets(source, bytes);
    // Of several sheets, one of notes has a single column too.
    return { sheets: sheets.length === 1 ? [splitWholeLines(source, sheets[0])] : sheets };
  }
  if (start === "\xd0\xcf\x11\xe0") {
    throw source.error(`this is an old binary Excel file (.xls), or has a password. ${SAVE_AGAIN}`);
  }
  if (start === "%PDF") throw source.error(`this is a PDF. ${USE_A_TABLE}`);

  const { text, encoding } = decode(source, bytes);
  const head = text.trimStart().slice(0, 2000);
  if (head === "") throw source.error("the file is empty.");
  if (/^<(\?xml|!doctype|html|table|meta|ss:)/i.test(head)) {
    throw source.error(`this is a web page or XML. ${SAVE_AGAIN}`);
  }
  if (/^(\{\s*"|\[\s*[[{])/.test(head)) throw source.error(`this is JSON. ${USE_A_TABLE}`);
  if ((head.match(/[\0-\x08]/g) ?? []).length > head.length / 50) {
    throw source.error(`this is neither text nor a workbook. ${USE_A_TABLE}`);
  }
  const { rows, delimiter } = splitText(source, text);
  return { sheets: [splitWholeLines(source, { rows })], encoding, delimiter };
}
