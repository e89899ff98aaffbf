// Ballast's own readers stand in for two libraries, for speed. These hold them to the same results.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { rowAt, rowsFrom } from "@/lib/reading/files/sheet";
import { Source } from "@/lib/reading/files/source";
import { indexText } from "@/lib/reading/files/text-sheet";
import { tidy } from "@/lib/reading/files/words";
import { readWorkbook } from "@/lib/reading/files/workbook";
import { fixture } from "./support";

const cellsOf = (sheet) => rowsFrom(sheet, 0).map((row) => rowAt(sheet, row));

test("text is split as csv-parse splits it", () => {
  const bare = fc.stringMatching(/^ {0,2}([a-c1é][a-c1é ."]{0,5})?$/);
  const quoted = fc.stringMatching(/^ ?"([a-c1]([a-c1 ,;\t\n]|""){0,6})?"$/);
  const rows = fc.array(fc.array(fc.oneof(bare, quoted), { minLength: 1, maxLength: 4 }));
  const marks = fc.constantFrom(",", ";", "|");
  fc.assert(
    fc.property(rows, marks, fc.constantFrom("\n", "\r\n", "\r"), (all, delimiter, ending) => {
      const text = [...all, ["end"]].map((row) => row.join(delimiter)).join(ending);
      const expected = parse(text, {
        delimiter,
        record_delimiter: ending,
        relax_column_count: true,
        relax_quotes: true,
        ltrim: true,
      });
      expect(cellsOf(indexText(new Source("text"), text, delimiter))).toEqual(
        expected.map((row) => row.map((cell) => tidy(cell.trim()))),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

// What read-excel-file 9.3.17 gave for each workbook, which is named after the program that wrote it.
const READ = JSON.parse(readFileSync("tests/fixtures/workbooks/read-excel-file.json", "utf8"));

/** Ballast has no null or boolean cells, and keeps only the day of a date. */
const asCell = (value) =>
  typeof value === "number" ? value : String(value ?? "").replace(/T[\d:.]+Z$/, "");

test.each(Object.keys(READ))("%s has the cells that read-excel-file found", (name) => {
  const { sheets } = readWorkbook(new Source(name), fixture(`workbooks/${name}`).bytes);
  expect(sheets.map((sheet) => [sheet.name, cellsOf(sheet)])).toEqual(
    READ[name].map(({ sheet, data }) => [sheet, data.map((row) => row.map(asCell))]),
  );
});
