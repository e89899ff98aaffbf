import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { previewHistory, readHistory } from "@/lib/reading/read-history";

export const file = (text, name = "pasted") => ({ name, bytes: Buffer.from(text) });

export const fixture = (path) => ({
  name: basename(path),
  bytes: readFileSync(`tests/fixtures/${path}`),
});

/** Lines are given with " / " between them, to keep a small table on one line of a test. */
export const table = (lines, name?) => file(lines.replaceAll(" / ", "\n"), name);

export const read = (lines, overrides = {}) => readHistory([table(lines)], { files: [overrides] });

export const questionOn = async (lines, name?) =>
  (await previewHistory([table(lines, name)])).question;

export const near = (rows) => rows.map((row) => row.map((value) => expect.closeTo(value, 9)));

export const notesOf = ({ dropped, warnings }) => [...dropped, ...warnings].join("\n");

function cellXml(value, address) {
  if (value instanceof Date)
    return `<c r="${address}" s="1"><v>${value.getTime() / 864e5 + 25569}</v></c>`;
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  return value ? `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>` : "";
}

/** An .xlsx file from rows by sheet name. A string in place of rows is the sheet's own XML. */
export function workbook(sheets) {
  const types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const names = Object.keys(sheets);
  const rowXml = (row, r) =>
    `<row r="${r + 1}">${row.map((value, c) => cellXml(value, `${"ABCDEFGHIJ"[c]}${r + 1}`)).join("")}</row>`;
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${types}"><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="s${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => `<Relationship Id="s${i}" Type="${types}/worksheet" Target="s${i}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
  };
  Object.values(sheets).forEach((rows, i) => {
    const xml = typeof rows === "string" ? rows : rows.map(rowXml).join("");
    parts[`xl/s${i}.xml`] = `<worksheet><sheetData>${xml}</sheetData></worksheet>`;
  });
  const bytes = zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, xml]) => [path, new Uint8Array(strToU8(xml))]),
    ),
  );
  return { name: "book.xlsx", bytes };
}

/** The workbook with some parts rewritten or added. */
export function edited({ name, bytes }, edits) {
  const parts = unzipSync(bytes);
  for (const [path, edit] of Object.entries(edits))
    parts[path] = new Uint8Array(Buffer.from(edit(parts[path] ? strFromU8(parts[path]) : "")));
  return { name, bytes: zipSync(parts) };
}
