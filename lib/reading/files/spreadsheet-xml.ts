// XML Spreadsheet 2003, which fund houses serve under the name .xls.
import { checkLimit, MOST_ASSETS, MOST_CELLS, MOST_COLUMNS, MOST_ROWS } from "@/lib/market/limits";
import { sheetOf, type Cell, type Sheet } from "./sheet";
import type { Source } from "./source";
import { tidy } from "./words";
import { elementsOf, plainXml, unescapeXml } from "./xml";

export const isSpreadsheetXml = (head: string): boolean =>
  head.startsWith("<") && /<(\w+:)?Workbook\b[^<>]*office:spreadsheet/.test(head);

function toCell(xml: string): Cell {
  const data = elementsOf(xml, "Data").at(0);
  const text = tidy(unescapeXml(data?.inner.replace(/<[^<>]*>/g, "") ?? ""));
  const type = data?.attributes.Type;
  if (type === "Error") return "";
  if (type === "DateTime") return text.slice(0, 10);
  return type === "Number" && text !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** Empty rows and cells are not written: the next one says where it stands. */
function cellsOf(source: Source, row: string): Cell[] {
  const cells: Cell[] = [];
  let next = 0;
  for (const { attributes, inner } of elementsOf(row, "Cell")) {
    const at = Math.max(next, Number(attributes.Index) - 1 || 0);
    checkLimit(source.name, at + 1, MOST_COLUMNS, "columns");
    cells[at] = toCell(inner);
    next = at + 1 + (Number(attributes.MergeAcross) || 0);
  }
  return cells;
}

export function readSpreadsheetXml(source: Source, text: string): Sheet[] {
  const worksheets = elementsOf(plainXml(Buffer.from(text)).toString(), "Worksheet");
  if (worksheets.length === 0 || !/<\/(\w+:)?Workbook\s*>/.test(text.slice(-2000)))
    throw source.error("the workbook is damaged or cut short. Download it again.");
  checkLimit(source.name, worksheets.length, MOST_ASSETS, "sheets");
  let [height, size] = [0, 0];
  return worksheets.map(({ attributes: { Name = "" }, inner: xml }) => {
    const rows: Cell[][] = [];
    for (const { attributes, inner } of elementsOf(xml, "Row")) {
      const at = Math.max(rows.length, Number(attributes.Index) - 1 || 0);
      checkLimit(source.name, (height += at + 1 - rows.length), MOST_ROWS, "rows");
      rows[at] = cellsOf(source, inner);
      checkLimit(source.name, (size += rows[at].length), MOST_CELLS, "cells");
    }
    return { ...sheetOf(rows), name: tidy(Name), isHidden: /Visible>Sheet(Very)?Hidden/.test(xml) };
  });
}
