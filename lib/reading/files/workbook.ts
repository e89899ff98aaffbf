import { isBallastError } from "@/lib/errors";
import { checkLimit, MOST_ASSETS, MOST_CELLS } from "@/lib/market/limits";
import { readNumberFormats } from "./number-formats";
import { openPackage, type Package } from "./package";
import type { Sheet } from "./sheet";
import type { Source } from "./source";
import { tidy } from "./words";
import { readWorksheet, type WorkbookContext } from "./worksheet";
import { indexWorksheet } from "./worksheet-index";
import { attributesOf, contentsOf, textOf } from "./xml";

export interface Workbook {
  sheets: Sheet[];
  unsavedFormula?: string;
}

/** Part of each sheet: the rows in that many packed bytes, or that many columns. */
export interface Excerpt {
  bytes?: number;
  columns?: number;
}

const DAMAGED = "the workbook is damaged. Open it in a spreadsheet and save it again.";
const isTrue = (flag?: string): boolean => flag === "1" || flag === "true";

function findBook(source: Source, parts: Package): { path: string; book: string } {
  const link = parts.linksOf("/").find(({ type }) => type === "officeDocument");
  const path = link?.path ?? "/xl/workbook.xml";
  if (link && !parts.has(path)) throw new RangeError("The main part is missing.");
  const book = path.endsWith(".bin") ? "" : (parts.xml(path)?.toString() ?? "");
  if (attributesOf(book, "workbook").length > 0) return { path, book };
  throw source.error(
    "this is an archive but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.",
  );
}

function wholeRowsOf(start: Buffer): Buffer {
  const end = start.lastIndexOf("row>") + "row>".length;
  return Buffer.concat([start.subarray(0, end), Buffer.from("</worksheet>")]);
}

function readParts(source: Source, parts: Package, excerpt: Excerpt): Workbook {
  const { path, book } = findBook(source, parts);
  const links = parts.linksOf(path);
  const part = (type: string): string =>
    parts.xml(links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`)?.toString() ?? "";
  const strings = contentsOf(part("sharedStrings"), "si").map((item) => tidy(textOf(item)));
  const context: WorkbookContext = {
    stringAt(index) {
      if (index in strings) return strings[index];
      throw source.error(DAMAGED);
    },
    formats: readNumberFormats(part("styles")),
    countsFrom1904: isTrue(attributesOf(book, "workbookPr").at(0)?.date1904),
    awaitsCalculation: isTrue(attributesOf(book, "calcPr").at(0)?.fullCalcOnLoad),
  };
  const listed = attributesOf(book, "sheet");
  checkLimit(source.name, listed.length, MOST_ASSETS, "sheets");
  let cells = 0;
  const read = listed.flatMap(({ name = "", id, state = "visible" }) => {
    const link = links.find((one) => one.id === id);
    if (link && link.type !== "worksheet") return [];
    const xml = link && parts.xml(link.path, excerpt.bytes);
    if (!xml) throw new RangeError("A worksheet is missing.");
    const index = indexWorksheet(
      source.name,
      excerpt.bytes ? wholeRowsOf(xml) : xml,
      excerpt.columns,
    );
    checkLimit(source.name, (cells += index.height * index.width), MOST_CELLS, "cells");
    const { sheet, unsavedFormula } = readWorksheet(tidy(name), xml, index, context);
    return state === "visible"
      ? { sheet, unsavedFormula }
      : { sheet: { ...sheet, isHidden: true } };
  });
  if (read.length === 0) throw new RangeError("There is no worksheet.");
  return {
    sheets: read.map(({ sheet }) => sheet),
    unsavedFormula: read.find(({ unsavedFormula }) => unsavedFormula)?.unsavedFormula,
  };
}

/**
 * Not read-excel-file, which cannot stop early: on the benchmark's workbook it alone takes 4.7 s and
 * 436 MB, so no file could be refused within a second. tests/reading/libraries.test.ts holds the two
 * to the same cells.
 */
export function readWorkbook(source: Source, bytes: Uint8Array, excerpt: Excerpt = {}): Workbook {
  try {
    return readParts(source, openPackage(source.name, bytes), excerpt);
  } catch (error) {
    if (isBallastError(error)) throw error;
    throw source.error(DAMAGED);
  }
}
