import { readPositions } from "@/lib/reading/read-positions";
import { table, workbook } from "./support";

const read = (lines, overrides?) => readPositions({ ...table(lines), overrides });
const values = ({ positions }) =>
  Object.fromEntries(positions.map(({ symbol, value }) => [symbol, value]));

describe("pence", () => {
  test.each([
    ["a price header", "Epic,Qty,Price (p) / FIR,200,150.5"],
    ["a code in the header", "Epic,Qty,Price GBX / FIR,200,150.5"],
    ["each price", "Epic,Qty,Price / FIR,200,150.5p"],
    ["a column of currencies", "Epic,Qty,Price,Currency / FIR,200,150.5,GBp"],
    ["a value header", 'Epic,Value (pence) / FIR,"30,100.00"'],
    ["a value that is the product", "Epic,Qty,Price,Ccy,Value / FIR,200,150.5,GBX,30100"],
    ["the price, beside pounds", "Epic,Qty,Price,Ccy,Value / FIR,200,150.5,GBX,301"],
  ])("in %s", async (_, lines) => {
    expect((await read(lines)).positions).toMatchObject([{ value: 301, currency: "GBP" }]);
  });

  test("beside pounds are one currency, and South African cents go the same way", async () => {
    const mixed = await read("Epic,Qty,Price / FIR,200,150p / YEW,2,£40.00");
    expect(values(mixed)).toEqual({ FIR: 300, YEW: 80 });
    expect(mixed.warnings.join()).not.toContain("converted");
    expect(values(await read("Code,Qty,Price (ZAc) / FIR,10,2500"))).toEqual({ FIR: 250 });
  });
});

describe("currencies", () => {
  test("values left in their own are named, and one symbol is not added across them", async () => {
    const found = await read(
      "Symbol,Qty,Price,Currency,Value / FIR,2,50,USD,100 / FIR,1,70,CAD,70 / YEW,1,9,USD,9",
    );
    expect(values(found)).toEqual({ "FIR (USD)": 100, "FIR (CAD)": 70, YEW: 9 });
    expect(found.warnings[0]).toMatch(/USD and CAD, and nothing was converted.*CAD: "FIR"/);
  });

  test("values that the prices show to be converted raise no doubt", async () => {
    const found = await read(
      "Symbol,Qty,Price,Currency,Value,Cost / FIR,2,50,DKK,100,90 / YEW,1,10,USD,69,8",
    );
    expect(found.positions).toMatchObject([
      { currency: "DKK", costBasis: 90 },
      { currency: "DKK", costBasis: undefined },
    ]);
    expect(found.warnings).toEqual([]);
  });

  test("a bond's price for 100 is no sign of conversion", async () => {
    const lines = "Symbol,Qty,Price,Currency,Value / FIR,2,50,EUR,100 / B30,1000,99,USD,990";
    expect((await read(lines)).warnings.join()).toContain("EUR and USD");
  });
});

describe("identity", () => {
  test.each([
    [
      "two companies",
      "Symbol,Name,Value / FIR,Fir Mining,10 / FIR,Fir Software,5",
      { "FIR (Fir Mining)": 10, "FIR (Fir Software)": 5 },
    ],
    [
      "two exchanges",
      "Symbol,Exchange,Value / FIR,TSX,10 / FIR,LSE,5",
      { "FIR (TSX)": 10, "FIR (LSE)": 5 },
    ],
    [
      "one company, written two ways",
      "Symbol,Name,Value / FIR,Fir Technologies Inc,10 / fir,FIR TECH,5",
      { FIR: 15 },
    ],
    [
      "an ISIN with no ticker",
      "Ticker,ISIN,Name,Value / FIR,XS01,Fir,10 / ,XS02,Bond,5 / -,XS03,Bond,15 / ,XS01,Fir,1",
      { FIR: 11, XS02: 5, XS03: 15 },
    ],
    [
      "invisible characters",
      "Name,Value / Fir Fund,10 / Fir\u00a0Fund,5 / Fir  Fu\u200bnd,1",
      { "Fir Fund": 16 },
    ],
  ])("%s", async (_, lines, expected) => {
    expect(values(await read(lines, { repeats: "add" }))).toEqual(expected);
  });
});

test.each([
  "Libellé;Qté;Cours;Valorisation en euros / Fir;4;25,50;102,00",
  "Titolo;Quantità;Valore di carico;Controvalore € / Fir;4;90,00;102,00",
  "Navn;Antal;Belåningsværdi;Værdi DKK / Fir;4;80,00;102,00",
  "Nimi;Määrä;Markkina-arvo / Fir;4;102,00",
  "Scrip Name,Net Qty,Avg. Buy Price,Last Traded Price / Fir,4,20,25.50",
  "Holding,Book value,Day's value change,Closing value / Fir,90,1,102",
  '"Symbol" , "Value" / "Fir" , "$102.00" ',
])("%s", async (lines) => {
  expect(values(await read(lines))).toEqual({ Fir: 102 });
});

describe("cash", () => {
  const rows = "Symbol,Description,Quantity,Price,Value,Cost / FIR,Fir,2,50,100,90";
  test.each([
    ["above the table", `Cash balance,25 / Account value,125 /  / ${rows}`],
    ["in one cell", `Kontostand: 25.00 /  / ${rows}`],
    ["under its label", `Account,Net Account Value,Cash / Main,125,25 /  / ${rows}`],
    ["below the table", `${rows} /  / Total cash:,25 / Total value:,125`],
    ["as a total of no rows", `${rows} / Total cash,,,,25, / Total,,,,125,`],
    ["in a row that lacks a cell", `${rows} / Cash,25,1,25,20`],
    ["as a quantity", `${rows} / Cash,Sweep,25,,,`],
  ])("%s", async (_, lines) => {
    const found = await read(lines);
    expect(values(found)).toEqual({ FIR: 100, Cash: 25 });
    expect(found.notes.join()).not.toContain("add up");
  });

  test.each([
    `Cash,25 /  / ${rows} / CASH,,,,25,`,
    `Cash,25 / Total value,125 /  / ${rows} / FMM,Fir Treasury Fund,25,1,25,25`,
  ])("is not counted twice: %s", async (lines) => {
    expect(Object.values(values(await read(lines)))).toEqual([100, 25]);
  });

  test("that cannot be told from other figures is pointed out", async () => {
    const found = await read(`Kind,Before,Now / Cash,10,25 /  / ${rows}`);
    expect(values(found)).toEqual({ FIR: 100 });
    expect(found.warnings.join()).toContain("row 2 speaks of cash");
  });
});

test.each([
  ["Portfolio value,180 /  / Symbol,Value / FIR,100", /row 1 .* 180.00, .* add up to 100.00/],
  [
    "Symbol,Value / FIR,100 / Subtotal,100 / YEW,7 / Subtotal,9",
    /row 5 .* 9.00, but the positions above it add up to 7.00/,
  ],
  ["Symbol,Qty,Value / FIR,1,100 / YEW,4,n/a", /"YEW" in row 3 seems to be held/],
])("%s is doubted", async (lines, warning) => {
  expect((await read(lines)).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ["with no date", "FIR,,3,30 / --,,1,10 / Various,,2,20", 30],
  ["under their symbol", "FIR,,3,30 / FIR,2020-01-02,1,10 / FIR,--,2,20", 30],
  ["alone", "FIR,2020-01-02,3,30 / FIR,2021-01-04,1,10 / FIR,--,2,20", 60],
  ["or rather accounts", "FIR,,3,30 / FIR,,1,10 / FIR,,2,20", 60],
])("lots %s", async (_, rows, value) => {
  expect(values(await read(`Symbol,Acquired,Qty,Value / ${rows}`))).toEqual({ FIR: value });
});

test("the cost is the whole position's, and only where every row has one", async () => {
  const { positions } = await read(
    "Symbol,Qty,Average Cost,Value,Asset Class / FIR,4,20,100,Equity / FIR,1,10,25,Equity / YEW,1,5,9,Bond / YEW,1,--,9,Bond",
  );
  expect(positions).toMatchObject([
    { value: 125, costBasis: 90, securityType: "Equity" },
    { value: 18, costBasis: undefined, securityType: "Bond" },
  ]);
});

test("a formula with no saved value is named, though the rest can be read", async () => {
  const text = (cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  const rows = [
    text("Symbol") + text("Value"),
    `${text("FIR")}<c><f>2*5</f><v>10</v></c>`,
    `${text("YEW")}<c><f>3*5</f></c>`,
  ];
  const found = await readPositions(workbook({ S: `<row>${rows.join("</row><row>")}</row>` }));
  expect(values(found)).toEqual({ FIR: 10 });
  expect(found.warnings[0]).toMatch(/no saved values.*row 3, column B/);
});

test("picked columns need no header, and must be enough", async () => {
  const pick = (...columns) =>
    read("FIR,200,150 / YEW,1,50", { layout: { headerRow: 0, columns } });
  expect(values(await pick("symbol", "quantity", "pence"))).toEqual({ FIR: 300, YEW: 0.5 });
  await expect(pick("symbol", "quantity")).rejects.toThrow("Choose a column of values");
  await expect(pick("date", "value")).rejects.toThrow('no "date" column');
});
