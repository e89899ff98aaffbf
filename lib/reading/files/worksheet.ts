import { dayOf, toIso } from "@/lib/market/calendar";
import type { NumberFormat } from "./number-formats";
import { plainCellValue } from "./plain-cell";
import { placeOf, type Cell, type Sheet } from "./sheet";
import { tidy } from "./words";
import { findCell, type WorksheetIndex } from "./worksheet-index";
import { textOf, unescapeXml } from "./xml";

/** The day whose serial number is 0, in each of the two date systems. */
export const EPOCHS = { 1900: dayOf(1899, 12, 30), 1904: dayOf(1904, 1, 1) };
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/;
const TYPE = /^[^>]*\st=["'](\w+)/;
const STYLE = /^[^>]*\ss=["'](\d+)/;
/** Some 2,700 years on. */
const LAST_SERIAL = 1_000_000;
/** A serial number that stands for midnight may be stored a rounding error short of it. */
const HALF_A_SECOND = 0.5 / 86_400;

/** What a workbook's sheets share. */
export interface WorkbookContext {
  strings: string[];
  formats: NumberFormat[];
  countsFrom1904: boolean;
  /** Whether the workbook asks for its formulas to be worked out when it is opened. */
  awaitsCalculation: boolean;
}

function toCell(element: string, { strings, formats, countsFrom1904 }: WorkbookContext): Cell {
  const type = TYPE.exec(element)?.[1] ?? "n";
  if (type === "inlineStr") return tidy(textOf(element));
  const value = VALUE.exec(element)?.[1].trim() ?? "";
  // An error, such as #N/A, is a missing value.
  if (value === "" || type === "e") return "";
  if (type === "s") return strings[Number(value)] ?? "";
  if (type === "b") return String(value === "1");
  // As written, since a Date would move it by the server's time zone.
  if (type === "d") return value.slice(0, 10);
  const number = type === "n" ? Number(value) : NaN;
  if (!Number.isFinite(number)) return tidy(unescapeXml(value));
  const isDate = formats[Number(STYLE.exec(element)?.[1] ?? 0)]?.isDate;
  return isDate && number >= 0 && number < LAST_SERIAL
    ? toIso(EPOCHS[countsFrom1904 ? 1904 : 1900] + Math.floor(number + HALF_A_SECOND))
    : number;
}

const elementAt = (xml: Buffer, { starts, ends }: WorksheetIndex, at: number): string =>
  at < 0 ? "" : xml.toString("utf8", starts[at], ends[at]);

/** Libraries that write formulas cannot work them out, and leave each value empty, or all at 0. */
function findUnsavedFormulas(
  xml: Buffer,
  index: WorksheetIndex,
  awaitsCalculation: boolean,
): number[] {
  const valueAt = (at: number): string | undefined => {
    const element = elementAt(xml, index, at);
    const value = VALUE.exec(element)?.[1];
    // A formula may well have given an empty text.
    return value || (TYPE.exec(element)?.[1] === "str" ? "text" : undefined);
  };
  const { formulas } = index;
  if (awaitsCalculation && formulas.every((at) => valueAt(at) === "0")) return formulas;
  return formulas.filter((at) => valueAt(at) === undefined);
}

export function readWorksheet(
  name: string,
  xml: Buffer,
  index: WorksheetIndex,
  context: WorkbookContext,
): { sheet: Sheet; unsavedFormula?: string } {
  const { height, width, rowStarts, columns } = index;
  const unsaved = new Set(findUnsavedFormulas(xml, index, context.awaitsCalculation));
  const element = (row: number, column: number): string => {
    const at = findCell(index, row, column);
    return unsaved.has(at) ? "" : elementAt(xml, index, at);
  };
  // Every cell is read twice: to look for a decimal mark, and for its value.
  const known = new Float64Array(index.starts.length);
  const plainNumber = (row: number, column: number): number => {
    const at = findCell(index, row, column);
    if (at < 0) return NaN;
    // A cell with a formula is never plain, so none of these is unsaved.
    return (known[at] ||= plainCellValue(xml, index.starts[at], index.ends[at], context.formats));
  };
  const sheet: Sheet = {
    name,
    height,
    countsFrom1904: context.countsFrom1904,
    widthAt: (row) => (row >= 0 && row < height ? width : 0),
    cell(row, column) {
      const number = plainNumber(row, column);
      return Number.isNaN(number) ? toCell(element(row, column), context) : number;
    },
    plainNumber,
    unitAt: (row, column) =>
      context.formats[Number(STYLE.exec(element(row, column))?.[1] ?? 0)]?.unit ?? "",
  };
  if (unsaved.size === 0) return { sheet };
  const [first] = unsaved;
  const row = rowStarts.findIndex((start) => start > first) - 1;
  return { sheet, unsavedFormula: placeOf(sheet, row, columns[first]) };
}
