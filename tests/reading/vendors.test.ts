import { readHistory } from "@/lib/reading/read-history";
import { near, notesOf, read, table } from "./support";

const PRICES = [100, 104, 99, 103, 108, 101, 105, 111, 107, 112, 109, 115, 110, 118];
const RETURNS = [2.1, -3.2, 4.4, -1.5, 3.1, -2.7, 1.9, -4.1];

const month = (i) => new Date(Date.UTC(2020, i)).toISOString().slice(0, 7);
const monthly = (header, cells) =>
  [header, ...cells.map((cell, i) => `${month(i)},${cell}`)].join(" / ");
const long = (header, ...assets) =>
  [
    header,
    ...assets.flatMap((names, k) =>
      PRICES.map(
        (price, i) =>
          `${month(i)},${[names].flat().at(i % [names].flat().length)},${price + 9 * k}`,
      ),
    ),
  ].join(" / ");

describe("currencies", () => {
  const two = PRICES.map((price, i) => `${price},${PRICES.at(-i)}`);
  test.each([
    ["names", monthly("Date,Fir CHF,Yew in Euro", two)],
    ["a row of the header", monthly("Date,Fir,Yew / Currency,CHF,EUR", two)],
    [
      "each price",
      monthly(
        "Date,Fir,Yew",
        two.map((pair) => `CHF ${pair} €`),
      ),
    ],
    ["a column", long("Date,Symbol,Currency,Close", "Fir,CHF", "Yew,EUR")],
  ])("in %s are reported and warned of", async (_, lines) => {
    const { currencies, warnings } = await read(lines);
    expect(Object.values(currencies)).toEqual(["CHF", "EUR"]);
    expect(warnings[0]).toMatch(/CHF and EUR, and nothing was converted.*EUR: "Yew/);
  });

  test("are compared across files, but not with an asset that is left out", async () => {
    const files = [
      table(monthly("Currency: USD /  / Date,Close", PRICES), "fir.csv"),
      table(monthly("Date,NAV (GBp)", PRICES), "yew.csv"),
    ];
    expect((await readHistory(files)).warnings[0]).toContain("USD and GBP");
    expect(notesOf(await readHistory(files, { exclude: ["yew"] }))).not.toContain("currencies");
  });

  test.each(["Fir (GBX),Yew (GBP)", "Fir ($),Yew (USD)", "Bonds (BND),Chips (AMD)"])(
    "%s do not differ",
    async (names) => {
      expect(notesOf(await read(monthly(`Date,${names}`, two)))).not.toContain("currencies");
    },
  );

  test("a price that passes from pence to pounds does not fall", async () => {
    const cells = ["GBp,1000", "GBp,1100", "GBP,9.90", "GBP,10.89"];
    const { history } = await read(monthly("Date,Currency,Close", cells));
    expect(history.returns).toEqual(near([[0.1], [-0.1], [0.1]]));
  });
});

describe("identity", () => {
  test.each([
    ["Symbol,Exchange", ["FIR,TSX", "FIR,NYSE", "YEW,LSE"], ["FIR TSX", "FIR NYSE", "YEW"]],
    [
      "Ticker,Company",
      ["FIR,Fir Mining", "FIR,First Rail", "YEW,Yew"],
      ["Fir Mining", "First Rail", "Yew"],
    ],
    ["Ticker,ISIN", ["FIR,XS01", ",XS02", ",XS03"], ["FIR", "XS02", "XS03"]],
    ["Fund", [["Fir-A Acc", "Fir–A\u00a0Acc", "FIR-A A\u00adcc"], "Yew"], ["Fir-A Acc", "Yew"]],
  ])("%s", async (header, assets, names) => {
    const { history } = await read(long(`Date,${header},Close`, ...assets));
    expect(history.assets).toEqual(names);
    expect(history.returns).toHaveLength(PRICES.length - 1);
  });

  test("a ticker that passes to another company is pointed out", async () => {
    const cells = PRICES.map((price, i) => `FIR,${i < 7 ? "Fir Mining" : "First Rail"},${price}`);
    const { warnings } = await read(monthly("Date,Symbol,Name,Close", cells));
    expect(warnings.join()).toContain('"FIR" stands for both "Fir Mining" and "First Rail"');
  });
});

describe("padding", () => {
  const repeated = (value, times = 20) => Array(times).fill(value);
  test.each([
    ["prices before a launch", [...repeated(100), ...PRICES], "until 2021-09-30", 13],
    ["returns before a launch", [...repeated(0), ...RETURNS], "until 2021-08-31", 8],
    ["prices after a closure", [...PRICES, ...repeated(118)], "after 2021-02-28", 13],
  ])("of %s is left out, unless it is said to be real", async (_, cells, span, live) => {
    const lines = monthly("Date,Fir", cells).replaceAll(/\d{4}-\d\d/g, (text) =>
      new Date(Date.UTC(+text.slice(0, 4), +text.slice(5), 0)).toISOString().slice(0, 10),
    );
    const { history, warnings } = await read(lines);
    expect(history.returns).toHaveLength(live);
    expect(Math.abs(history.returns[0][0])).toBeCloseTo(live === 8 ? 0.021 : 0.04, 9);
    expect(warnings.join()).toContain(`"Fir" is flat ${span}`);
    expect((await read(lines, { padding: "keep" })).history.returns).toHaveLength(live + 20);
  });

  test("cash that earned nothing for a while is not padded", async () => {
    const cells = [...RETURNS, ...RETURNS].map((r, i) => `${r},${i < 9 ? 0 : 0.1 + i / 100}`);
    const reading = await read(monthly("Date,Fir,Bills", cells));
    expect(reading.history.returns).toHaveLength(16);
    expect(notesOf(reading)).not.toContain("flat");
  });

  test("a flat middle is kept, with a warning", async () => {
    const { history, warnings } = await read(
      monthly("Date,Fir", PRICES.toSpliced(5, 0, ...repeated(108, 8))),
    );
    expect(history.returns).toHaveLength(21);
    expect(warnings.join()).toMatch(/"Fir" is flat from 2020-05-\d+ to 2021-01/);
  });

  test("a zero is no price, except at the end, where the asset may be worthless", async () => {
    const { history, warnings } = await read(monthly("Date,Close", [0, 0, ...PRICES.with(3, 0)]));
    expect(history.returns[2][0]).toBeCloseTo(108 / 99 - 1, 9);
    expect(warnings.join()).toMatch(/price of zero on 2020-01-\d+, 2020-02-\d+ and 2020-06/);
    await expect(read(monthly("Date,Close", [...PRICES, 0]))).rejects.toThrow("cannot be zero");
  });
});

describe("dates", () => {
  const dated = (dates) =>
    ["Date;Close", ...dates.map((date, i) => `${date};${PRICES[i]}`)].join(" / ");
  const fromNovember2008 = (write) =>
    PRICES.map((_, i) =>
      write(String(((i + 10) % 12) + 1).padStart(2, "0"), 8 + Math.floor((i + 10) / 12)),
    );
  const NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  test.each([
    ["a day and a month", (m, y) => `${y}-${NAMES[m - 1]}`],
    ["a date in the current year", (m, y) => `2025-${m}-0${y}`],
    ["the same, month first", (m, y) => `${+m}/${y}/2025`],
  ])("Nov-08, which a spreadsheet has made %s", async (_, write) => {
    const { history, warnings } = await read(dated(fromNovember2008(write)), { dateOrder: "mdy" });
    expect([history.dates[0], history.dates.at(-1)]).toEqual(["2008-12-31", "2009-12-31"]);
    expect(warnings.join()).toContain("taken years for days");
  });

  test("days that really have no year are refused", async () => {
    const lines = dated(["28-Jan", "29-Jan", "30-Jan", "2-Feb", "3-Feb"]);
    await expect(read(lines)).rejects.toThrow("have no year");
  });

  test.each(["Juin Juill. Aoû", "Giug Lugl Agos", "czer lipi sierp", "Jún Júl Augus"])(
    "%s",
    async (names) => {
      const { history } = await read(dated(names.split(" ").map((name) => `${name} 2021`)));
      expect(history.dates).toEqual(["2021-07-31", "2021-08-31"]);
    },
  );

  test("every row that is left out for want of a date is named", async () => {
    const { warnings } = await read(dated(["2021-01", "2021-02", "2021-03", "next", "later"]));
    expect(warnings.join()).toContain("rows 5–6 have values but no dates");
  });
});

test.each([
  'Date,Close / 2021-01,"40,000" / 2021-02,"44,000"',
  "Date;Close;Volume / 2021-01;40.000;1.200.300 / 2021-02;44.000;900.100",
])("thousands are not taken for decimals: %s", async (lines) => {
  const { files } = await read(lines);
  expect(files[0].decimalMark).toBe(lines.includes(";") ? "comma" : "point");
});

describe("picked columns", () => {
  const lines =
    "Kivonat / Sor;Nap;Alap;Nyitó;Végső / 7;44227;Fir;1;50 / 8;44255;Fir;2;55 / 9;44227;Yew;3;20 / 10;44255;Yew;4;19";
  const layout = { headerRow: 2, columns: ["skip", "date", "symbol", "skip", "price"] };

  test("are read, and known again under other titles", async () => {
    const { history, files } = await read(lines, { layout });
    expect(history).toMatchObject({ assets: ["Fir", "Yew"], returns: near([[0.1, -0.05]]) });
    const again = await readHistory([table(`More / titles / ${lines}`)], {}, [
      files[0].layoutToSave,
    ]);
    expect(again.history).toEqual(history);
    expect(again.files[0]).toMatchObject({
      layoutToSave: undefined,
      summary: expect.stringContaining("your firm"),
    });
  });

  test("keep their places in a fault", async () => {
    await expect(read(lines.replace(";55", ";shut"), { layout })).rejects.toThrow(
      "row 4, column E",
    );
  });

  test("may be several, with or without a header", async () => {
    const rows = "50,x,2021-01,20 / 55,y,2021-02,19";
    const columns = ["price", "skip", "date", "price"];
    const named = await read(`Low,Note,When,Open / ${rows}`, { layout: { headerRow: 1, columns } });
    expect(named.history).toMatchObject({ assets: ["Low", "Open"], returns: near([[0.1, -0.05]]) });
    const bare = await read(rows, { layout: { headerRow: 0, columns } });
    expect(bare.history.returns).toEqual(named.history.returns);
  });

  test("need a date", async () => {
    await expect(read(lines, { layout: { headerRow: 2, columns: ["price"] } })).rejects.toThrow(
      "column of dates",
    );
  });
});
