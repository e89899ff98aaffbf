import { posix } from "node:path";
import { isBallastError } from "@/lib/errors";
import { total } from "@/lib/risk/vector";
import {
  checkLimit,
  checkSize,
  MOST_ASSETS,
  MOST_CELLS,
  MOST_UNPACKED_BYTES,
} from "@/lib/market/limits";
import { readNumberFormats } from "./number-formats";
import type { Sheet } from "./sheet";
import type { Source } from "./source";
import { tidy } from "./words";
import { readWorksheet, type WorkbookContext } from "./worksheet";
import { indexWorksheet } from "./worksheet-index";
import { attributesOf, contentsOf, textOf } from "./xml";
import { listZip, type ZipEntry } from "./zip";

export interface Workbook {
  sheets: Sheet[];
  unsavedFormula?: string;
}

/** Part of each sheet: the rows in that many packed bytes, or that many columns. */
export interface Excerpt {
  bytes?: number;
  columns?: number;
}

const isXml = (path: string): boolean => /\.(xml|rels)$/.test(path);
const isTrue = (flag?: string): boolean => flag === "1" || flag === "true";

function listParts(source: Source, bytes: Uint8Array): Map<string, ZipEntry> {
  const entries = listZip(bytes).filter(({ name }) => isXml(name));
  const parts = new Map(entries.map((entry) => [entry.name.replaceAll("\\", "/"), entry]));
  if (!parts.has("xl/workbook.xml")) {
    throw source.error(
      "this is an archive but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.",
    );
  }
  const size = total(entries.map((entry) => entry.size));
  checkSize(`${source.name}, unpacked,`, size, MOST_UNPACKED_BYTES);
  return parts;
}

function wholeRowsOf(start: Buffer): Buffer {
  const end = start.lastIndexOf("row>") + "row>".length;
  return Buffer.concat([start.subarray(0, end), Buffer.from("</worksheet>")]);
}

function readParts(source: Source, parts: Map<string, ZipEntry>, excerpt: Excerpt): Workbook {
  const text = (path: string): string => parts.get(path)?.unpack().toString() ?? "";
  const book = text("xl/workbook.xml");
  const links = attributesOf(text("xl/_rels/workbook.xml.rels"), "Relationship").map(
    ({ Id, Type = "", Target = "" }) => ({
      id: Id,
      type: posix.basename(Type),
      path: posix.resolve("/xl", Target).slice(1),
    }),
  );
  const part = (type: string): string =>
    text(links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`);
  const context: WorkbookContext = {
    strings: contentsOf(part("sharedStrings"), "si").map((item) => tidy(textOf(item))),
    formats: readNumberFormats(part("styles")),
    countsFrom1904: isTrue(attributesOf(book, "workbookPr").at(0)?.date1904),
    awaitsCalculation: isTrue(attributesOf(book, "calcPr").at(0)?.fullCalcOnLoad),
  };
  const listed = attributesOf(book, "sheet");
  checkLimit(source.name, listed.length, MOST_ASSETS, "sheets");
  let cells = 0;
  const read = listed.flatMap(({ name = "", id }) => {
    const link = links.find((one) => one.id === id);
    if (link && link.type !== "worksheet") return [];
    const xml = link && parts.get(link.path)?.unpack(excerpt.bytes);
    if (!xml) throw new RangeError("A worksheet is missing.");
    parts.delete(link.path);
    const index = indexWorksheet(
      source.name,
      excerpt.bytes ? wholeRowsOf(xml) : xml,
      excerpt.columns,
    );
    checkLimit(source.name, (cells += index.height * index.width), MOST_CELLS, "cells");
    return readWorksheet(tidy(name), xml, index, context);
  });
  if (read.length === 0) throw new RangeError("There is no worksheet.");
  return {
    sheets: read.map(({ sheet }) => sheet),
    unsavedFormula: read.find(({ unsavedFormula }) => unsavedFormula)?.unsavedFormula,
  };
}

/**
 * Not read-excel-file, which cannot stop early: on the benchmark's workbook it alone takes 4.7 s and
 * 436 MB, so no file could be refused within a second. tests/market/libraries.test.ts holds the two
 * to the same cells.
 */
export function readWorkbook(source: Source, bytes: Uint8Array, excerpt: Excerpt = {}): Workbook {
  try {
    return readParts(source, listParts(source, bytes), excerpt);
  } catch (error) {
    if (isBallastError(error)) throw error;
    throw source.error("the workbook is damaged. Open it in a spreadsheet and save it again.");
  }
}
