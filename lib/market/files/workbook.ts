import { strFromU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { isBallastError } from "@/lib/errors";
import { checkLimit, checkSize, MOST_CELLS, MOST_UNPACKED_BYTES } from "../limits";
import type { Cell, Sheet } from "./sheet";
import type { Source } from "./source";

const isXml = (path: string): boolean => /\.(xml|rels)$/.test(path);

/** No part unpacks to more than its stated size, so the stated sizes can be trusted. */
function unpack(source: Source, bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  let isWorkbook = false;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      size += isXml(name) ? originalSize : 0;
      isWorkbook ||= name === "xl/workbook.xml";
      return false;
    },
  });
  if (!isWorkbook) {
    throw source.error(
      "this is an archive but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.",
    );
  }
  checkSize(`${source.name}, unpacked,`, size, MOST_UNPACKED_BYTES);
  return unzipSync(bytes, { filter: ({ name }) => isXml(name) });
}

/** One stray value far from the table makes the library fill in every cell up to it. */
function cellsSpanned(xml: string): number {
  let [rows, letters] = [0, ""];
  for (const [, column, row] of xml.matchAll(
    /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!\/)>/g,
  )) {
    rows = Math.max(rows, Number(row));
    if (column.length > letters.length || (column.length === letters.length && column > letters)) {
      letters = column;
    }
  }
  for (const [, row] of xml.matchAll(/<(?:\w+:)?row\s[^<>]*?\br=["'](\d{7,})["']/g)) {
    rows = Math.max(rows, Number(row));
  }
  return (
    rows * ([...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) || 1)
  );
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (typeof value === "object" && value !== null)
    return (value as Date).toJSON()?.slice(0, 10) ?? "#VALUE!";
  return String(value ?? "").trim();
}

export async function readSheets(source: Source, bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(source, bytes);
    const cells = Object.values(parts).reduce(
      (sum, part) => sum + cellsSpanned(strFromU8(part)),
      0,
    );
    checkLimit(source.name, cells, MOST_CELLS, "cells");
    // Handed over uncompressed, so that the library reads exactly what was measured.
    const sheets = await readWorkbook(new Blob([zipSync(parts, { level: 0 })]));
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((row) => row.map(toCell)),
    }));
  } catch (error) {
    if (isBallastError(error)) throw error;
    throw source.error("the workbook is damaged. Open it in a spreadsheet and save it again.");
  }
}
