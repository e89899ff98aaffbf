import fc from "fast-check";
import { stringify } from "csv-stringify/sync";
import { openFile } from "@/lib/reading/files/open";
import { parsePlainNumber } from "@/lib/reading/files/plain-number";
import { rowAt, rowsFrom } from "@/lib/reading/files/sheet";
import { Source } from "@/lib/reading/files/source";
import { indexText } from "@/lib/reading/files/text-sheet";
import { readHistory } from "@/lib/reading/read-history";
import { edited, workbook } from "./support";

const cellsOf = (sheet) => rowsFrom(sheet, 0).map((row) => rowAt(sheet, row));
const open = ({ bytes }) => cellsOf(openFile(new Source("book"), bytes).sheets[0]);

const withSetting = (xml, setting) =>
  edited(workbook({ S: xml }), {
    "xl/workbook.xml": (book) => book.replace("<sheets>", `${setting}<sheets>`),
  });

test.each([
  ['date1904="1"', "2024-01-02"],
  ["date1904='true'", "2024-01-02"],
  ['date1904="false"', "2020-01-01"],
])("with %s, day 43,831 is %s", (flag, date) => {
  const book = withSetting('<row><c s="1"><v>43831</v></c></row>', `<workbookPr ${flag}/>`);
  expect(open(book)).toEqual([[date]]);
});

test("serial numbers that no format marks as dates count from 1904 too", async () => {
  const text = (cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  const rows = [42399, 42428].map(
    (day, i) => `<row><c><v>${day}</v></c><c><v>${50 + i}</v></c></row>`,
  );
  const book = withSetting(
    `<row>${text("Date")}${text("Close")}</row>${rows.join("")}`,
    '<workbookPr date1904="1"/>',
  );
  expect((await readHistory([book])).history.dates).toEqual(["2020-02-29"]);
});

test("an ISO date cell is the day written, whatever its time and zone", () => {
  const cells = ["T00:00:00", "T23:30:00", "T00:00:00+09:00", "T23:00:00-08:00"].map(
    (time) => `<c t="d"><v>2021-03-01${time}</v></c>`,
  );
  expect(open(workbook({ S: `<row>${cells.join("")}</row>` }))).toEqual([
    Array(4).fill("2021-03-01"),
  ]);
});

test("shared and rich strings, prefixes, errors, gaps and custom formats", () => {
  const xml =
    '<x:row r="2"><x:c r="B2" t="s"><x:v>1</x:v></x:c><x:c r="C2" s="1"/><x:c t="e"><x:v>#N/A</x:v></x:c>' +
    '<x:c s="1" r="F2"><x:v>44196.9999999</x:v></x:c><x:c s="2"><x:v>1.5E3</x:v></x:c><x:c t="s"><x:v>2</x:v></x:c></x:row>';
  const book = edited(workbook({ S: xml }), {
    "xl/sharedStrings.xml": () =>
      '<sst><si/><si><r><t xml:space="preserve">S&amp;P </t></r><r><t>&#233;_x0041_</t></r></si><si><t>東京</t><rPh><t>トウキョウ</t></rPh></si></sst>',
    "xl/styles.xml": () =>
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]mmm\\ yy;@"/><numFmt numFmtId="165" formatCode="[Red][&gt;0]#,##0 &quot;days&quot;"/></numFmts>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>',
  });
  expect(open(book)[1]).toEqual(["", "S&P éA", "", "", "", "2021-01-01", 1500, "東京"]);
});

test.each([
  ["no value", "", ""],
  ["a placeholder", "<v>0</v>", '<calcPr fullCalcOnLoad="1"/>'],
])("formulas with %s are named as the cause", async (_, value, setting) => {
  const rows = [44227, 44255].map(
    (day) => `<row><c s="1"><v>${day}</v></c><c><f>A1*2</f>${value}</c></row>`,
  );
  await expect(readHistory([withSetting(rows.join(""), setting)])).rejects.toThrow(
    /row 1, column B: the formulas have no saved values. Open the file/,
  );
});

test("a worksheet that is cut short is refused", () => {
  const book = edited(workbook({ S: "<row><c><v>1</v></c></row>" }), {
    "xl/s0.xml": (xml) => xml.slice(0, -20),
  });
  expect(() => open(book)).toThrow("damaged");
});

test("text is split as a CSV writer joined it", () => {
  const cell = fc.stringMatching(/^([a-z][a-z,;"]{0,5}[a-z])?$/);
  const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1 });
  fc.assert(
    fc.property(rows, fc.constantFrom("\n", "\r\n", "\r"), fc.boolean(), (all, ending, quoted) => {
      const text = stringify(all, { record_delimiter: ending, quoted, eof: false });
      expect(cellsOf(indexText(new Source("text"), text, ","))).toEqual(all);
    }),
    { seed: 1 },
  );
});

test("the fast path for numbers agrees with the language to the last bit", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?[1-9]\d{0,6}(\.\d{1,8})?$/), (text) => {
      expect(parsePlainNumber(text, 0, text.length, "point")).toBe(Number(text));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
