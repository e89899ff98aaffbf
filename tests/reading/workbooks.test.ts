import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { previewHistory, readHistory } from "@/lib/reading/read-history";
import { edited, file, near, workbook } from "./support";

const month = (i) => new Date(Date.UTC(2020, i + 1, 0));
const rows = (length, cells) => Array.from({ length }, (_, i) => [month(i), ...cells(i)]);
const prices = (name, length = 12) => [["Date", name], ...rows(length, (i) => [100 + i])];
const historyOf = async (book, overrides = {}) =>
  (await readHistory([book], { files: [overrides] })).history;

const TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const link = (id, type, target) =>
  `<Relationship Id="${id}" Type="${TYPES}/${type}" Target="${target}"/>`;

/** One workbook, in any of the arrangements that its specifications allow. */
function arranged({ folder, book, isAbsolute, rename, rewrite, encode, level, order }) {
  const target = (name) => encodeURI(isAbsolute ? `/${folder}${name}` : `./${name}`);
  const data = [100, 110, 99].map(
    (price, i) =>
      `<row r="${i + 2}"><c r="A${i + 2}" s="1"><v>${[43861, 43890, 43921][i]}</v></c><c r="B${i + 2}"><v>${price}</v></c></row>`,
  );
  const parts = [
    ["_rels/.rels", `<Relationships>${link("a", "officeDocument", folder + book)}</Relationships>`],
    [
      folder + book,
      `<workbook xmlns:r="${TYPES}"><sheets><sheet name="S" r:id="w"/></sheets></workbook>`,
    ],
    [
      `${folder}_rels/${book}.rels`,
      `<Relationships>${link("t", "sharedStrings", target("text.xml"))}${link("w", "worksheet", target("my sheet.xml"))}${link("f", "styles", target("look.dat"))}</Relationships>`,
    ],
    [`${folder}text.xml`, "<sst><si><t>Date</t></si><si><t>Fir &amp; Yéw</t></si></sst>"],
    [
      `${folder}look.dat`,
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ],
    [
      `${folder}my sheet.xml`,
      `<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>${data.join("")}</sheetData></worksheet>`,
    ],
  ];
  const entries = order.map((i) => [
    rename(parts[i][0]),
    new Uint8Array(encode(rewrite.reduce((xml, edit) => edit(xml), parts[i][1]))),
  ]);
  return { name: "book.xlsx", bytes: zipSync(Object.fromEntries(entries), { level }) };
}

const utf16 = (xml) => Buffer.from(`\ufeff${xml}`, "utf16le");
const arrangements = fc.record({
  folder: fc.constantFrom("xl/", "", "a/b/"),
  book: fc.constantFrom("workbook.xml", "Book2.xml"),
  isAbsolute: fc.boolean(),
  rename: fc.constantFrom(
    String,
    encodeURI,
    (name) => name.toUpperCase(),
    (name) => name.replaceAll("/", "\\"),
  ),
  rewrite: fc.subarray([
    (xml) => xml.replace(/ r="\w+"/g, ""),
    (xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:"),
    (xml) => xml.replaceAll("><", ">\n  <"),
    (xml) => xml.replaceAll('="', ' = "'),
    (xml) => xml.replaceAll('"', "'"),
    (xml) =>
      xml
        .replace("Fir &amp; Yéw", "<![CDATA[Fir & ]]>Y&#xE9;w")
        .replace(">110<", "><![CDATA[110]]><"),
    (xml) => xml.replace(">", '><!-- <si><t>No</t></si> <row r="9"><c><v>1</v></c></row> -->'),
    (xml) => `<?xml version="1.0"?>${xml}`,
  ]),
  encode: fc.constantFrom(
    Buffer.from,
    (xml) => Buffer.from(`\ufeff${xml}`),
    utf16,
    (xml) => utf16(xml).swap16(),
  ),
  level: fc.constantFrom(0, 1, 9),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
});

const ARRANGED = {
  assets: ["Fir & Yéw"],
  dates: ["2020-02-29", "2020-03-31"],
  returns: near([[0.1], [-0.1]]),
};

test("a workbook reads the same however it is arranged", async () => {
  await fc.assert(
    fc.asyncProperty(arrangements, async (how) => {
      expect(await historyOf(arranged(how), { kind: "prices" })).toMatchObject(ARRANGED);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a damaged workbook is refused, unless the damage changes nothing", async () => {
  const damages = fc.oneof(
    fc.tuple(fc.nat(), fc.integer({ min: 1, max: 255 })).map(
      ([at, bits]) =>
        (bytes) =>
          bytes.map((byte, i) => (i === at % bytes.length ? byte ^ bits : byte)),
    ),
    fc.tuple(fc.nat(), fc.integer({ min: 1, max: 3000 })).map(
      ([at, length]) =>
        (bytes) =>
          Buffer.from([...bytes].toSpliced(at % bytes.length, length)),
    ),
  );
  let refused = 0;
  await fc.assert(
    fc.asyncProperty(arrangements, damages, async (how, damage) => {
      const { name, bytes } = arranged(how);
      const outcome = await historyOf({ name, bytes: damage(bytes) }, { kind: "prices" }).catch(
        (error) => error,
      );
      if (outcome.assets) return void expect(outcome).toMatchObject(ARRANGED);
      expect(outcome.code).toMatch(/^(unreadable_file|too_large)$/);
      refused++;
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(refused).toBeGreaterThan(500);
});

test("one changed digit fails the checksum", async () => {
  const stored = Buffer.from(
    zipSync(unzipSync(workbook({ S: prices("Fir") }).bytes), { level: 0 }),
  );
  stored.write("9", stored.indexOf("<v>105") + 5);
  await expect(historyOf({ name: "book.xlsx", bytes: stored })).rejects.toThrow("damaged");
});

test("a workbook that has lost its text is refused", async () => {
  const book = edited(workbook({ S: prices("Fir") }), {
    "xl/s0.xml": (xml) => xml.replace('t="inlineStr"><is><t>Fir</t></is>', 't="s"><v>0</v>'),
  });
  await expect(historyOf(book)).rejects.toThrow("damaged");
});

describe("of several sheets", () => {
  test("a hidden one is offered, but not read", async () => {
    const book = edited(workbook({ Old: prices("Yew", 30), New: prices("Fir") }), {
      "xl/workbook.xml": (xml) => xml.replace('"Old"', '"Old" state="veryHidden"'),
    });
    const { history, dropped, files } = await readHistory([book]);
    expect(history.assets).toEqual(["Fir"]);
    expect(dropped.join()).toContain('"Old" (hidden)');
    expect((await historyOf(book, { table: files[0].tables[1] })).assets).toEqual(["Yew"]);
  });

  test.each([
    ["Inflation", "Level"],
    ["Sheet2", "Dividend"],
  ])("a longer side table, %s with %s, is passed over", async (name, header) => {
    const book = workbook({ [name]: prices(header, 30), Main: prices("Fir") });
    expect((await historyOf(book)).assets).toEqual(["Fir"]);
  });

  test("a question names its sheet, and offers the other", async () => {
    const book = workbook({
      Main: prices("Fir"),
      Extra: [["Date", "Yew"], ...rows(30, (i) => [4 + i / 100])],
    });
    const { question } = await previewHistory([book]);
    expect(question.text).toMatch(/^In sheet "Extra"/);
    expect((await historyOf(book, { table: question.otherTables[0] })).assets).toEqual(["Fir"]);
  });
});

test.each([
  ["0.0%", [0.012, "-0.5%", 0.03]],
  ["0.0&quot;%&quot;", [1.2, "-0.5%", 3]],
  ["0.0%", [0.012, -0.005, 0.03]],
])("cells shown as %s are percentages, as in %j", async (code, cells) => {
  const book = edited(workbook({ S: [["Date", "Fir"], ...rows(3, (i) => [cells[i]])] }), {
    "xl/styles.xml": (xml) =>
      xml
        .replace("<cellXfs>", `<numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts>$&`)
        .replace("</cellXfs>", '<xf numFmtId="164"/>$&'),
    "xl/s0.xml": (xml) => xml.replace(/r="B\d"/g, '$& s="2"'),
  });
  expect((await historyOf(book)).returns).toEqual(near([[0.012], [-0.005], [0.03]]));
});

test("XML Spreadsheet 2003 is read, with its skipped cells and without its hidden sheets", async () => {
  const cell = (type, text, more = "") =>
    `<Cell${more}><Data ss:Type="${type}">${text}</Data></Cell>`;
  const sheet = (name, values, options = "") =>
    `<Worksheet ss:Name="${name}"><Table><Row ss:Index="2">${cell("String", "Date", ' ss:MergeAcross="1"')}${cell("String", name)}</Row>${values
      .map(
        (value, i) =>
          `<Row>${cell("DateTime", month(i).toISOString())}${cell("Number", value, ' ss:Index="3"')}</Row>`,
      )
      .join("")}</Table>${options}</Worksheet>`;
  const xml = `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">${sheet("Old", [90, 91, 92, 93], "<Visible>SheetHidden</Visible>")}${sheet("Fir & Yéw", [100, 110, 99])}</Workbook>`;
  expect(await historyOf(file(xml), { kind: "prices" })).toMatchObject(ARRANGED);
  await expect(historyOf(file(xml.slice(0, -60)))).rejects.toThrow("cut short");
});

test.each([
  ["OFXHEADER:100\n<OFX>", "OFX"],
  ['<?xml version="1.0"?><?OFX OFXHEADER="200"?><OFX>', "OFX"],
  ["!Type:Invst\nD1/2/2024", "QIF"],
])("%j is refused by name", async (text, format) => {
  await expect(historyOf(file(text))).rejects.toThrow(new RegExp(`${format}.*CSV`));
});
