import { zipSync } from "fflate";
import { MOST_ASSETS, MOST_BYTES, MOST_PERIODS, MOST_UNPACKED_BYTES } from "@/lib/market/limits";
import { readHistory } from "@/lib/reading/read-history";
import { file, fixture, questionOn, read, table, workbook } from "./support";

const refusal = (code, message) => ({ code, message: expect.stringMatching(message) });

describe("a fault is named by file, row and column", () => {
  test.each([
    [
      "negative-price.csv",
      /^negative-price.csv, row 3, column C \("Elm"\): a price cannot be negative/,
    ],
    ["stray-word.csv", /^stray-word.csv, row 5, column B \("Oak"\): "closed" is not a number/],
    [
      "repeated-date.csv",
      /row 4, column B.*2021-02-28 appears twice, with 45 here and 41 in row 3/,
    ],
  ])("%s", async (name, message) => {
    await expect(readHistory([fixture(`markets/not-ok/${name}`)])).rejects.toMatchObject(
      refusal("unreadable_file", message),
    );
  });

  test.each([
    [
      "Date,Oak / 2021-01-31,100 / 2021-02-30,101 / 2021-03-31,102",
      /row 3, column A: "2021-02-30" is not a date/,
    ],
    ["Date,Oak / 2021-01-32,100 / 2021-02-28,101 / 2021-03-31,102", /row 2, column A/],
    [
      "Date,Oak / 2021-01-31,100 / ,101 / 2021-03-31,102",
      /row 3, column A: this row has values but no date/,
    ],
    ["Date,Oak / 13/01/2021,100 / 14/01/2021,101 / 01/15/2021,102", /row 4, column A/],
    ["sep=; / Date;Oak / 2021-01;100 / 2021-02;x / 2021-03;102", /row 3, column B/],
    [
      "Date,Oak / 2021-01,999.5 / 2021-02,1,001.5 / 2021-03,998",
      /row 3, column C: this row has more cells/,
    ],
    ["Date;Oak / 2021-01;99,5 / 2021-02;99.7 / 2021-03;99,8", /row 3, column B/],
    ["Date,Oak / 2021-01,2% / 2021-02,-0.01 / 2021-03,3%", /row 3, column B.*no percent sign/],
    ["Date,Oak / 2021-01,2% / 2021-02,-120% / 2021-03,3%", /row 3, column B.*loss of 100% or more/],
    ["Date,Close / 2021-01,100 / 2021-02,0 / 2021-03,102", /row 3, column B.*zero/],
    ['Date,Oak / 2021-01,100 / 2021-02,"101 / 2021-03,102', /row 3: a quotation mark/],
    ["Fund,2021-01,2021-02,2021-03 / Oak,100,oops,99", /row 2, column C/],
    ["Oak,Elm / 2001.5,45100.2 / 2002.25,45000.1", /no dates/],
    ["", /empty/],
    ["%PDF-1.7", /PDF/],
    ["<html><table>", /web page/],
    ["PK\x03\x04 cut short", /damaged/],
  ])("%j", async (lines, message) => {
    await expect(read(lines)).rejects.toMatchObject(refusal("unreadable_file", message));
  });

  test("an old workbook says how to save it", async () => {
    await expect(readHistory([file([0xd0, 0xcf, 0x11, 0xe0], "old.xls")])).rejects.toThrow(
      /save it as .xlsx or CSV/,
    );
  });

  test("assets that never meet are named", async () => {
    const files = [
      table("Date,Oak / 2020-01,100 / 2020-02,101"),
      table("Date,Elm / 2021-01,100 / 2021-02,101"),
    ];
    await expect(readHistory(files)).rejects.toMatchObject(
      refusal("history_too_short", /"Oak" runs from 2020-01-31/),
    );
  });
});

describe("a list of holdings is no market", () => {
  const positions = "Symbol,Shares,Value / OAK,10,600 / ELM,5,250";
  const prices = [
    ["Date", "Close"],
    ["2021-01", 100],
    ["2021-02", 110],
  ];

  test.each([
    ["with a total", fixture("holdings/positions-with-total.csv")],
    ["with a transaction", fixture("holdings/positions-and-transactions.csv")],
    [
      "with months of transactions",
      table(
        `${positions} /  / Trade Date,Symbol,Shares,Price / 2021-01-15,OAK,4,50 / 2021-02-15,OAK,6,55`,
      ),
    ],
    [
      "with the statement's date",
      table("Date,Symbol,Value / 2024-01-31,OAK,60 / 2024-01-31,ELM,25"),
    ],
    [
      "with the date of each purchase",
      table(
        "Symbol,Acquired,Quantity,Market Value / OAK,2021-01-15,100,6050 / ELM,2021-02-17,30,3006 / ASH,2021-03-15,70,900",
      ),
    ],
  ])("%s", async (_, holdings) => {
    await expect(readHistory([holdings])).rejects.toMatchObject(
      refusal("unreadable_file", /list of holdings. A market needs a history of prices or returns/),
    );
  });

  test.each([
    ["a long history", table("Date,Fund,Units,Price / 2021-01,Oak,5,100 / 2021-02,Oak,5,110")],
    [
      "a long history in blocks",
      table(
        "Date,Fund,Units,Price / 2021-01,Oak,5,100 / 2021-01,Elm,5,50 /  / 2021-02,Oak,5,110 / 2021-02,Elm,5,49",
      ),
    ],
    [
      "a history by trade date",
      table("Trade Date,Symbol,Close / 2021-01,OAK,100 / 2021-02,OAK,110"),
    ],
    [
      "a history with remarks",
      table("Date,Value,Description / 2021-01,100,Calm / 2021-02,110,Rally"),
    ],
    [
      "assets with a holding's headers",
      table("Date,Stock,Shares,Value / 2021-01,100,50,70 / 2021-02,110,51,72"),
    ],
    [
      "a fund's history beside its holdings",
      workbook({ Holdings: positions.split(" / ").map((row) => row.split(",")), History: prices }),
    ],
  ])("but %s is one", async (_, market) => {
    const { history } = await readHistory([market], { files: [{ column: "*" }] });
    expect(history.returns[0]).toContainEqual(expect.closeTo(0.1, 9));
  });

  test("a long history with unreadable dates is not taken for one", async () => {
    await expect(read("Date,Symbol,Value / first,OAK,100 / second,OAK,110")).rejects.toThrow(
      /found no dates/,
    );
  });
});

describe("an ambiguity is a question, and its first choice settles it", () => {
  const monthly = (header, ...rows) =>
    [`Date;${header}`, ...rows.map((row, i) => `2021-${i + 1};${row}`)].join(" / ");
  test.each([
    ["dateOrder", "Date,Oak / 01/02/2021,40 / 01/03/2021,41 / 01/04/2021,42"],
    ["decimalMark", monthly("Close", "998", "1.002", "1.010")],
    ["kind", monthly("BAMLC0A4", 3.1, 3.2, 3.15)],
    ["kind", monthly("Treasury yield", 13.1, 13.2, 13.15)],
    ["kind", monthly("Oak", 1.02, 0.98, 1.03, 0.99, 1.01, 0.97, 1.04, 1)],
    ["kind", monthly("Oak", 2.1, 0.3, 4.4, 1.2)],
    ["unit", monthly("Oak", 0.2, -0.25, 0.22, -0.18)],
    ["column", monthly("Open;High;Low", "50;52;49", "51;53;50")],
    [
      "column",
      monthly(
        "Aa;Bb;Cc;Dd",
        "50;52;49;51",
        "51;53;49;50",
        "50;54;49;53",
        "53;54;50;51",
        "51;55;50;54",
      ),
    ],
    [
      "frequency",
      "Date,Oak / 2021-01-01,40 / 2021-01-15,41 / 2021-01-29,42 / 2021-02-12,43 / 2021-02-26,44",
    ],
  ])("%s: %s", async (setting, lines) => {
    const question = await questionOn(lines);
    expect(question).toMatchObject({ file: 0, setting });
    await expect(read(lines)).rejects.toMatchObject({ code: "ambiguous_file" });
    const { history } = await read(lines, { [setting]: question.choices[0].value });
    expect(history.returns.length).toBeGreaterThan(0);
  });

  test("yields are never read as prices unasked, even under a price header", async () => {
    const lines = "Date,Price,Open / 2021-01,3.1,3 / 2021-02,3.2,3.1";
    expect(await questionOn(lines, "10-Year Bond Yield Historical Data.csv")).toMatchObject({
      setting: "kind",
    });
    await expect(read(lines, { kind: "yields" })).rejects.toThrow(/total return index/);
  });
});

describe("limits", () => {
  const day = (i) => new Date(Date.UTC(1900, 0, 1 + i)).toISOString().slice(0, 10);
  const rows = (count, cells) =>
    Array.from({ length: count }, (_, i) => `${day(i)}${cells}`).join("\n");
  test.each([
    ["50 MB", () => ({ name: "big.csv", bytes: new Uint8Array(MOST_BYTES + 1) })],
    ["1,000 assets", () => file(rows(3, ",100".repeat(MOST_ASSETS + 1)))],
    ["40,000 periods", () => file(rows(MOST_PERIODS + 1, ",100"))],
    ["columns", () => file(",".repeat(20_000))],
    ["cells", () => workbook({ Prices: '<row r="900000"><c r="ZZ900000"><v>1</v></c></row>' })],
  ])("%s", async (limit, make) => {
    await expect(readHistory([make()])).rejects.toMatchObject(refusal("too_large", limit));
  });

  test("a large file is refused by its first rows, before a later fault is reached", async () => {
    const text = (assets) => `${rows(600, ",100".repeat(assets))}\n"never closed`;
    await expect(readHistory([file(text(MOST_ASSETS + 1))])).rejects.toThrow("1,000 assets");
    await expect(readHistory([file(text(MOST_ASSETS))])).rejects.toThrow("never closes");
  });

  test("a workbook's unpacked size counts", async () => {
    const bytes = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(9) }, { level: 0 }));
    // The unpacked size stands 24 bytes into an entry of the archive's directory.
    bytes.writeUInt32LE(MOST_UNPACKED_BYTES + 1, bytes.lastIndexOf("PK\x01\x02") + 24);
    await expect(readHistory([{ name: "book.xlsx", bytes }])).rejects.toMatchObject(
      refusal("too_large", /unpacked/),
    );
  });
});
