import { readHistory } from "@/lib/reading/read-history";
import { fixture, near, notesOf, read, table, workbook } from "./support";

const MONTH_ENDS = ["2021-02-28", "2021-03-31"];

// Oak goes 100, 110, 99 and Elm 50, 49, 53.9.
const OAK = [[0.1], [-0.1]];
const BOTH = [
  [0.1, -0.02],
  [-0.1, 0.1],
];

describe("one asset", () => {
  test.each([
    [
      "a pasted web table with a dividend",
      "Date\tOpen\tClose Close price adjusted for splits.\tAdj Close Adjusted close price adjusted for splits and dividend and/or capital gain distributions.\tVolume / Mar 1, 2021\t7\t8\t99.00\t1,000 / Feb 12, 2021\t0.24 Dividend / Feb 1, 2021\t7\t9\t110.00\t2,000 / Jan 1, 2021\t7\t7\t100.00\t-",
    ],
    [
      "time stamps with zones",
      "Date,Open,Close,Volume,Dividends,Stock Splits / 2021-01-01 00:00:00-05:00,1,100,5,0,0 / 2021-02-01 00:00:00-05:00,2,110,6,0,0 / 2021-03-01T00:00:00+09:00,4,99,7,0,0",
    ],
    [
      "German",
      '"Datum","Zuletzt","Eröffn.","Hoch","Tief","Vol.","+/- %" / "31.03.2021","990,0","1","2","1","1,2M","-10,00%" / "26.02.2021","1.100,0","1","2","1","3K","10,00%" / "29.01.2021","1.000,0","1","2","1","","1,00%"',
    ],
    [
      "French month names",
      "Date;Ouverture;Clôture / 29 janv. 2021;1;100,00 € / 26 févr. 2021;3;110,00 € / 31 mars 2021;2;99,00 €",
    ],
    [
      "Spanish month names",
      "Fecha;Cierre / 29 de enero de 2021;100 / 26 de febrero de 2021;110 / 31 de marzo de 2021;99",
    ],
    ["Japanese", "日付,始値,終値 / 2021年1月29日,1,100 / 2021年2月26日,3,110 / 2021年3月31日,2,99"],
    [
      "a central bank's series",
      "DATE,TIME PERIOD,Euro index (FM.M.U2) / 2021-01-31,2021Jan,100 / 2021-02-28,2021Feb,110 / 2021-03-31,2021Mar,99",
    ],
    [
      "a statistical service's records",
      "KEY,FREQ,TIME_PERIOD,OBS_VALUE,OBS_STATUS,DECIMALS / X.M,M,2021-01,100,A,4 / X.M,M,2021-02,110,A,4 / X.M,M,2021-03,99,A,4",
    ],
    [
      "an index with details above and terms below",
      'Index Level :,Net / Currency :,USD /  / Date,WORLD Standard (Large+Mid Cap) / "Jan 29, 2021","1,000.000" / "Feb 26, 2021","1,100.000" / "Mar 31, 2021",990.000 /  / Copyright 2021, all rights reserved',
    ],
    [
      "a fund's net asset values",
      'As Of,NAV per Share,Ex-Dividends,Shares Outstanding / "Mar 31, 2021",99,--,"5,000" / "Feb 26, 2021",110,0.3,"4,000" / "Jan 29, 2021",100,--,"4,500"',
    ],
    [
      "bracketed headers",
      "<TICKER>,<PER>,<DATE>,<TIME>,<OPEN>,<CLOSE>,<VOL> / OAK,M,20210129,000000,5,100,7 / OAK,M,20210226,000000,7,110,9 / OAK,M,20210331,000000,6,99,8",
    ],
    [
      "numbered headers",
      "timestamp,1. open,4. close,5. adjusted close / 2021-03-31,5,3,99 / 2021-02-26,4,6,110 / 2021-01-29,7,5,100",
    ],
    ...["Close (adjusted)", "Berichtigter Kurs**", "Prix ajusté"].map((header) => [
      `${header} before Close`,
      `Date,Close,${header} / 2021-01,70,100 / 2021-02,72,110 / 2021-03,71,99`,
    ]),
    [
      "an index with and without dividends",
      "Date,Price Return,Total Return / 2021-01,70,100 / 2021-02,72,110 / 2021-03,71,99",
    ],
    [
      "each date spelt again as a label",
      "date,close,label,growth / 2021-01-29,100,Jan 29 2021,0.1 / 2021-02-26,110,Feb 26 2021,-0.2 / 2021-03-31,99,Mar 31 2021,0.3",
    ],
    [
      "dividends with dates of their own",
      "Date,NAV,Ex-Date,Dividend / 2021-01-29,100,2021-01-15,0.1 / 2021-02-26,110,2021-02-15,0.2 / 2021-03-31,99,2021-03-15,0.3",
    ],
    [
      "spans of dates across",
      "Name,Return 2021-02-01 to 2021-02-28 USD,Return 2021-03-01 to 2021-03-31 USD / Oak,10%,-10%",
    ],
    ["serial numbers", "Date,Oak / 44225,100 / 44253,110 / 44286,99"],
    ["seconds since 1970", "time,close / 1611930600,100 / 1614349800,110 / 1617197400,99"],
    ["short years", "Month,Oak / Jan-21,100 / Feb-21,110 / Mar-21,99"],
    ["no header", "2021-01-31,100 / 2021-02-28,110 / 2021-03-31,99"],
    ["row numbers", ",Date,Oak / 0,2021-01-31,100 / 1,2021-02-28,110 / 2,2021-03-31,99"],
    [
      "year and month apart",
      "Year,Month,Return,Balance / 2021,2,10.00%,$110 / 2021,3,-10.00%,$500",
    ],
    [
      "start and end dates",
      "Start date,End date,Return / 2021-01-31,2021-02-28,10% / 2021-02-28,2021-03-31,(10%)",
    ],
    ["log returns", `Date,Log return / 2021-02,${Math.log(1.1)} / 2021-03,${Math.log(0.9)}`],
    [
      "a year a row",
      "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,YTD / 2021,,10%,-10%,,,,,,,,,,-1%",
    ],
  ])("%s", async (_, lines) => {
    const { history } = await read(lines);
    expect(history).toMatchObject({ dates: MONTH_ENDS, returns: near(OAK), frequency: "monthly" });
  });
});

describe("several assets", () => {
  const rows = "2021-01-31,100,50 / 2021-02-28,110,49 / 2021-03-31,99,53.9";
  const bars = "2021-01-31,7,100,3,50 / 2021-02-28,8,110,2,49 / 2021-03-31,6,99,4,53.9";
  test.each([
    [
      "fields above tickers",
      "Price,Close,Close,Open,Open / Ticker,Oak,Elm,Oak,Elm / Date,,,, / 2021-01-31,100,50,7,3 / 2021-02-28,110,49,8,2 / 2021-03-31,99,53.9,6,4",
    ],
    [
      "tickers above fields",
      `Ticker,Oak,Oak,Elm,Elm / Price,Open,Close,Open,Close / Date,,,, / ${bars}`,
    ],
    [
      "an empty row inside the header",
      `Ticker,Oak,Oak,Elm,Elm /  / Price,Open,Close,Open,Close /  / Date,,,, / ${bars}`,
    ],
    ["merged tickers", `,Oak,,Elm, / Date,Open,Close,Open,Close / ${bars}`],
    [
      "ticker and field in one cell",
      `Index,Oak.Close,Oak.Adjusted,Elm.Close,Elm.Adjusted / ${bars}`,
    ],
    ["groups above and units below", `,Shares, / Date,Oak,Elm / ,USD,EUR / ${rows}`],
    ["identifiers above", `Name,Oak,Elm / ISIN,XS01,XS02 / Currency,USD,USD / ${rows}`],
    ["a total below", `Date,Oak,Elm / ${rows} / Total,309,152.9`],
    [
      "a repeated header",
      "Date,Oak,Elm / 2021-01-31,100,50 / Date,Oak,Elm / 2021-02-28,110,49 / 2021-03-31,99,53.9",
    ],
    [
      "long, by date",
      "date,ticker,open,close / 2021-01-31,Oak,1,100 / 2021-01-31,Elm,3,50 / 2021-02-28,Oak,1,110 / 2021-02-28,Elm,2,49 / 2021-03-31,Oak,1,99 / 2021-03-31,Elm,1,53.9",
    ],
    [
      "a NUL after a name, and an end-of-file mark",
      "Fund,Date,NAV / Oak\0,2021-01,100 / Oak,2021-02,110 / Oak,2021-03,99 / Elm,2021-01,50 / Elm,2021-02,49 / Elm,2021-03,53.9\x1a",
    ],
    ["dates across", "Fund,2021-01-31,2021-02-28,2021-03-31 / Oak,100,110,99 / Elm,50,49,53.9"],
    [
      "side by side, with dates of their own",
      "Date,Oak,,Date,Elm / 2021-01-31,100,,2020-12-31,48 / 2021-02-28,110,,2021-01-31,50 / 2021-03-31,99,,2021-02-28,49 / ,,,2021-03-31,53.9",
    ],
    [
      "lined up with spaces",
      "Date  Oak  Elm / 2021-01-31   100  50 / 2021-02-28   110  49 / 2021-03-31    99  53.9",
    ],
    [
      "Markdown",
      "| Date | Oak | Elm | / |---|---|---| / | 2021-01 | 100 | 50 | / | 2021-02 | 110 | 49 | / | 2021-03 | 99 | 53.9 |",
    ],
  ])("%s", async (_, lines) => {
    const { history } = await read(lines);
    expect(history).toEqual({
      assets: ["Oak", "Elm"],
      dates: MONTH_ENDS,
      returns: near(BOTH),
      frequency: "monthly",
    });
  });

  test.each([
    [["LOW", "OPEN"]],
    [["High Yield", "Total Return Bond"]],
    [["__proto__", "constructor"]],
    [["7203", "6758"]],
    [["USD", "EUR"]],
    [["Close", "Benchmark"]],
    [["60% stocks", "Dec 10"]],
  ])("%j are names", async (assets) => {
    expect((await read(`Date,${assets} / ${rows}`)).history).toMatchObject({
      assets,
      returns: near(BOTH),
    });
  });

  test("a number in a name is kept", async () => {
    const header = "Date,Mix 1 Open,Mix 1 Close,Mix 2 Open,Mix 2 Close";
    expect((await read(`${header} / ${bars}`)).history).toMatchObject({
      assets: ["Mix 1", "Mix 2"],
      returns: near(BOTH),
    });
  });

  test("sheets with one header are an asset each, unless their dates differ or one is chosen", async () => {
    const sheet = (year, ...prices) => [
      ["Date", "Close"],
      ...prices.map((price, i) => [`${year}-${i + 1}`, price]),
    ];
    const book = workbook({
      Oak: sheet(2021, 100, 110, 99),
      Elm: sheet(2021, 50, 49, 53.9),
      Older: sheet(2019, 70, 71, 72),
    });
    const reading = await readHistory([book]);
    expect(reading.history).toMatchObject({ assets: ["Oak", "Elm"], returns: near(BOTH) });
    expect(notesOf(reading)).toContain('left out sheet "Older"');
    const chosen = await readHistory([book], { files: [{ table: reading.files[0].tables[0] }] });
    expect(chosen.history.returns).toEqual(near(OAK));
  });

  test("a workbook's dated sheet, with date cells", async () => {
    const day = (iso) => new Date(iso);
    const reading = await readHistory([
      workbook({
        About: [["Made up"], ["As of", day("2021-04-01")]],
        Prices: [
          [],
          ["", "Date", "Oak", "Elm"],
          ["", day("2021-01-31"), 100, 50],
          ["", day("2021-02-28"), 110, "49"],
          ["", day("2021-03-31"), 99, 53.9],
        ],
      }),
    ]);
    expect(reading.history).toMatchObject({
      assets: ["Oak", "Elm"],
      dates: MONTH_ENDS,
      returns: near(BOTH),
    });
    expect(notesOf(reading)).toContain('sheet "About"');
  });
});

describe("whole files", () => {
  const open = (name, overrides = {}) =>
    readHistory([fixture(`markets/ok/${name}`)], { files: [overrides] });

  test("adjusted close comes before close, and a row of nulls is reported", async () => {
    const reading = await open("fund-bars.csv");
    expect(reading.history).toEqual({
      assets: ["fund-bars"],
      dates: ["2021-03-02", "2021-03-04"],
      returns: near([[0.02], [-0.02]]),
      frequency: "daily",
    });
    expect(reading.files[0]).toMatchObject({
      column: "Adj Close",
      kind: "prices",
      columns: expect.arrayContaining(["Close"]),
    });
    expect(notesOf(reading)).toMatch(/row 4 .*missing value/);
    expect((await open("fund-bars.csv", { column: "close" })).history.returns[0][0]).toBeCloseTo(
      61.7 / 60.5 - 1,
      9,
    );
  });

  test("only the first table is read, in percent, without its empty column", async () => {
    const reading = await open("factor-library.csv");
    expect(reading.history.assets).toEqual(["Small", "Large", "Bills"]);
    expect(reading.history.returns).toHaveLength(4);
    expect(reading.history.returns[0]).toEqual([0.041, 0.025, 0.004]);
    expect(notesOf(reading)).toMatch(/rows 11–14 and 16[^]*"None yet" \(every value is missing/);
    const annual = await open("factor-library.csv", { table: reading.files[0].tables[1] });
    expect(annual.history).toMatchObject({
      frequency: "annual",
      dates: ["1980-12-31", "1981-12-31"],
    });
  });

  test("a long file names the asset that shortens it, which can be left out", async () => {
    const reading = await open("long.csv");
    expect(reading.history.returns).toEqual(
      near([
        [-0.25, 0.05],
        [0.1, -0.1],
      ]),
    );
    expect(reading.range).toEqual({
      from: "2015-03-31",
      to: "2015-04-30",
      startsLate: ["ELM"],
      endsEarly: [],
    });
    const alone = await readHistory([fixture("markets/ok/long.csv")], { exclude: ["ELM"] });
    expect(alone.history).toMatchObject({
      assets: ["OAK"],
      returns: near([[0.1], [-0.25], [0.1]]),
    });
  });

  test("a legacy code page shows in its headers", async () => {
    const { files, history } = await open("polish.csv");
    expect(files[0]).toMatchObject({
      encoding: "windows-1250",
      column: "Zamknięcie",
      decimalMark: "comma",
    });
    expect(history.returns).toEqual(near(OAK));
  });

  test("a reading is plain JSON", async () => {
    const reading = await open("three-assets-monthly.csv");
    expect(JSON.parse(JSON.stringify(reading))).toEqual(reading);
    expect(notesOf(reading)).toBe("");
  });

  test("assets of one name are told apart", async () => {
    const lines = "Date,Oak / 2021-01,100 / 2021-02,110";
    expect((await readHistory([table(lines), table(lines)])).history.assets).toEqual([
      "Oak",
      "Oak (2)",
    ]);
  });
});
