import { dayOf, toIso } from "@/lib/market/calendar";
import type { NumberFormat } from "./number-formats";
import { plainCellValue, styleOf } from "./plain-cell";
import { placeOf, type Cell, type Sheet } from "./sheet";
import { tidy } from "./words";
import { findCell, type WorksheetIndex } from "./worksheet-index";
import { attributesOf, textOf, unescapeXml } from "./xml";

/** The day whose serial number is 0, in each of the two date systems. */
export const EPOCHS = { 1900: dayOf(1899, 12, 30), 1904: dayOf(1904, 1, 1) };
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/;
const TYPE = /^[^>]*\st=["'](\w+)/;
const STYLE = /^[^>]*\ss=["'](\d+)/;
/** The 1900 system counts a 29 February 1900, so the days before it are one out. */
const FALSE_LEAP_DAY = 60;
/** Some 2,700 years on. */
const LAST_SERIAL = 1_000_000;
/** A serial number that stands for midnight may be stored a rounding error short of it. */
const HALF_A_SECOND = 0.5 / 86_400;

/** What a workbook's sheets share. */
export interface WorkbookContext {
  stringAt: (index: number) => string;
  formats: NumberFormat[];
  countsFrom1904: boolean;
  /** Whether the workbook asks for its formulas to be worked out when it is opened. */
  awaitsCalculation: boolean;
}

function toCell(element: string, { stringAt, formats, countsFrom1904 }: WorkbookContext): Cell {
  const type = TYPE.exec(element)?.[1] ?? "n";
  if (type === "inlineStr") return tidy(textOf(element));
  const value = VALUE.exec(element)?.[1].trim() ?? "";
  // An error, such as #N/A, is a missing value.
  if (value === "" || type === "e") return "";
  if (type === "s") return stringAt(Number(value));
  if (type === "b") return String(value === "1");
  // As written, since a Date would move it by the server's time zone.
  if (type === "d") return value.slice(0, 10);
  const number = type === "n" ? Number(value) : NaN;
  if (!Number.isFinite(number)) return tidy(unescapeXml(value));
  const isDate = formats[Number(STYLE.exec(element)?.[1] ?? 0)]?.isDate;
  if (!isDate || number < 0 || number >= LAST_SERIAL) return number;
  const serial = Math.floor(number + HALF_A_SECOND);
  if (countsFrom1904) return toIso(EPOCHS[1904] + serial);
  return toIso(EPOCHS[1900] + serial + Number(serial >= 1 && serial < FALSE_LEAP_DAY));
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
    formatAt(row, column) {
      const at = findCell(index, row, column);
      return at < 0 ? undefined : context.formats[styleOf(xml, index.starts[at])];
    },
    hiddenRows: () =>
      xml.includes("hidden=")
        ? attributesOf(xml.toString(), "row").flatMap(({ r, hidden }, i) =>
            hidden === "1" || hidden === "true" ? (r ? Number(r) - 1 : i) : [],
          )
        : [],
  };
  if (unsaved.size === 0) return { sheet };
  const [first] = unsaved;
  const row = rowStarts.findIndex((start) => start > first) - 1;
  return { sheet, unsavedFormula: placeOf(sheet, row, columns[first]) };
}
