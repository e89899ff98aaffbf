import { previewPositions, readPositions } from "@/lib/reading/read-positions";
import { edited, table, workbook } from "./support";

const fileOf = (given) => (typeof given === "string" ? table(given) : given);
const read = (given, overrides?) => readPositions({ ...fileOf(given), overrides });
const questionOn = async (given) => (await previewPositions(fileOf(given))).question;
const byValue = (positions) => Object.fromEntries(positions.map((one) => [one.symbol, one.value]));
const values = async (given, overrides?) => byValue((await read(given, overrides)).positions);

const HEADER = ["Symbol", "Quantity", "Market Value"];
const sheet = (...rows) => [HEADER, ...rows];
const [FIR, YEW, BOX] = [
  ["FIR", 10, 700],
  ["YEW", 4, 120],
  ["BOX", 5, 55],
];
const ALL_THREE = { FIR: 700, YEW: 120, BOX: 55 };

describe("money is not counted twice", () => {
  test.each([
    [
      "a last sheet of all",
      workbook({ A: sheet(FIR), B: sheet(YEW, BOX), C: sheet(FIR, YEW, BOX) }),
    ],
    [
      "a first sheet of all",
      workbook({ C: sheet(BOX, FIR, YEW), A: sheet(FIR, YEW), B: sheet(BOX) }),
    ],
    [
      "a sheet that sums a security of two others",
      workbook({
        A: sheet(["FIR", 4, 280], YEW),
        B: sheet(["FIR", 6, 420], BOX),
        C: sheet(FIR, YEW, BOX),
      }),
    ],
    [
      "the largest holdings",
      "Top holdings / Symbol,Value / FIR,700 / YEW,120 /  / Symbol,Qty,Value / FIR,10,700 / YEW,4,120 / BOX,5,55",
    ],
    [
      "a breakdown by class",
      "Asset,Value / Stocks,820 / Bonds,55 / Total,875 /  / Symbol,Qty,Value / FIR,10,700 / YEW,4,120 / BOX,5,55",
    ],
    [
      "a table of prices",
      "Symbol,Qty,Price / FIR,10,69 / YEW,4,31 / BOX,5,11 /  / Symbol,Qty,Value / FIR,10,700 / YEW,4,120 / BOX,5,55",
    ],
    [
      "snapshots, one with a holding since sold",
      "As of,Symbol,Value / 30/06/2024,FIR,700 / 30/06/2024,YEW,120 / 27/06/2024,BOX,55 / 31/05/2024,FIR,650 / 31/05/2024,ASH,9",
    ],
    [
      "snapshots under a bare Date",
      "Date,Symbol,Qty,Value / 2024-05-31,FIR,10,650 / 2024-05-31,YEW,4,100 / 2024-06-30,FIR,10,700 / 2024-06-30,YEW,4,120 / 2024-06-30,BOX,5,55",
    ],
    [
      "statements one below another",
      "Holdings as of 30 June 2024 / Symbol,Value / FIR,700 / YEW,120 / BOX,55 /  / Holdings as of 31 May 2024 / Cash,40 / Symbol,Value / FIR,1",
    ],
    [
      "a sheet a month",
      workbook({ "May 2024": sheet(["FIR", 10, 650]), "June 2024": sheet(FIR, YEW, BOX) }),
    ],
    [
      "a column a month",
      "Symbol,Value as of 2024-05-31,Value as of 2024-06-30 / FIR,1,700 / YEW,2,120 / BOX,3,55",
    ],
    [
      "totals by currency",
      "Symbol,Qty,Currency,Value £ / FIR,1,GBP,700 / YEW,1,USD,120 / BOX,1,USD,55 / Totals / GBP,,,700 / USD,,,175",
    ],
  ])("%s", async (_, file) => {
    expect(await values(file)).toEqual(ALL_THREE);
  });

  test.each([
    "Symbol,Qty,Value / FIR,10,700 /  / Closed positions / Symbol,Qty,Value / YEW,4,120",
    "Open orders / Symbol,Qty,Price / YEW,4,30 /  / Symbol,Qty,Value / FIR,10,700",
    "Symbol,Qty,Value / FIR,10,700 /  / Dividends / Symbol,Name,Amount / YEW,Paid,3",
    "Dividends / Symbol,Qty,Market Value / FIR,10,700",
    "Account,Symbol,Qty,Value / 01,FIR,4,280 / 02,FIR,6,420 / All accounts,FIR,10,700",
  ])("%s holds 700", async (lines) => {
    expect(await values(lines)).toEqual({ FIR: 700 });
  });

  test("dates that share no security are asked about", async () => {
    const lines =
      "Report Date,Symbol,Value / 2024-03-31,YEW,5 / 2024-03-31,BOX,6 / 2024-06-30,FIR,700";
    expect((await questionOn(lines)).setting).toBe("repeats");
    expect(await values(lines, { repeats: "latest" })).toEqual({ FIR: 700 });
  });

  test("cash that only a repeating table has is kept", async () => {
    const book = workbook({ A: sheet(FIR), B: sheet(YEW), C: sheet(FIR, YEW, ["Cash", "", 9]) });
    expect(await values(book)).toEqual({ FIR: 700, YEW: 120, Cash: 9 });
    const classes =
      "Asset,Value / Stocks,820 / Cash,9 /  / Symbol,Qty,Value / FIR,10,700 / YEW,4,120";
    expect(await values(classes)).toEqual({ FIR: 700, YEW: 120, Cash: 9 });
  });

  test("an activity statement gives its open positions and its cash in the base currency", async () => {
    const { positions, warnings } = await read(
      [
        "Performance,Header,Symbol,Prior Quantity,Current Quantity,Current Price",
        "Performance,Data,FIR,8,10,70",
        "Cash Report,Header,Currency Summary,Currency,Total,Securities",
        "Cash Report,Data,Starting Cash,Base Currency Summary,5,5",
        "Cash Report,Data,Ending Cash,Base Currency Summary,90,90",
        "Cash Report,Data,Ending Cash,EUR,80,80",
        "Open Positions,Header,Symbol,Quantity,Cost Basis,Value",
        "Open Positions,Data,FIR,10,500,700",
      ].join(" / "),
    );
    expect(positions).toMatchObject([
      { value: 700, costBasis: 500 },
      { symbol: "Cash", value: 90 },
    ]);
    expect(warnings).toEqual([]);
  });

  test.each(["hidden", "veryHidden"])("a %s sheet is read only when asked for", async (state) => {
    const hide = (book) =>
      edited(book, { "xl/workbook.xml": (xml) => xml.replace('"Old"', `"Old" state="${state}"`) });
    expect(await values(hide(workbook({ Old: sheet(FIR), New: sheet(YEW) })))).toEqual({
      YEW: 120,
    });
    const alone = hide(workbook({ Old: sheet(FIR), Cover: [["Statement"]] }));
    const { choices } = await questionOn(alone);
    expect(await values(alone, { table: choices[0].value })).toEqual({ FIR: 700 });
  });

  test("a hidden row is pointed out", async () => {
    const book = edited(workbook({ S: sheet(FIR, YEW) }), {
      "xl/s0.xml": (xml) => xml.replace('<row r="3"', '<row r="3" hidden="1"'),
    });
    expect((await read(book)).warnings).toEqual([expect.stringContaining("hides row 3")]);
  });
});

describe("repeated rows", () => {
  test.each([
    ["one price", "Symbol,Qty,Value / FIR,1,70 / FIR,2,140"],
    ["dates of purchase", "Symbol,Acquired,Value / FIR,2020-01-02,70 / FIR,2021-01-04,140"],
    ["costs", "Symbol,Cost,Value / FIR,50,70 / FIR,90,140"],
    [
      "one price on several dates",
      "Date,Symbol,Qty,Value / 2020-01-02,FIR,1,70 / 2021-01-04,FIR,2,140",
    ],
  ])("are lots where they have %s", async (_, lines) => {
    expect(await values(lines)).toEqual({ FIR: 210 });
  });

  test.each([
    ["Symbol,Qty,Value / FIR,1,70 / YEW,1,5 / FIR,1,70 / YEW,1,5", "repeats", [140, 70, 70]],
    ["Symbol,Qty,Value / FIR,1,60 / FIR,1,70", "repeats", [130, 60, 70]],
    ["Date,Symbol,Qty,Value / 2024-06-30,FIR,1,70 / 2024-05-31,FIR,1,60", "repeats", [130, 70]],
    ["As of,Symbol,Value / 01/02/2024,FIR,60 / 02/01/2024,FIR,70", "dateOrder", [60, 70]],
    [workbook({ One: sheet(FIR), Two: sheet(FIR) }), "table", [700, 700, 1400]],
    [workbook({ Then: sheet(["FIR", 9, 500]), Now: sheet(FIR, YEW) }), "table", [500, 700, 1200]],
  ])("are otherwise asked about (%#)", async (file, setting, answers) => {
    const question = await questionOn(file);
    expect(question.setting).toBe(setting);
    const read = await Promise.all(
      question.choices.map(({ value }) => values(file, { [setting]: value })),
    );
    expect(read.map(({ FIR }) => FIR)).toEqual(answers);
  });
});

describe("transactions", () => {
  test.each([
    "Wertpapier;Datum;Art;Stück;Kurs;Wert / Tanne;03.03.2024;Kauf;10;5,00;50,00 / Tanne;04.04.2024;Verkauf;2;6,00;12,00",
    "Symbol,Side,Qty,Price,Filled / FIR,BUY,1,70,2024-03-03 10:00 / FIR,SELL,1,75,2024-04-04 11:00",
    "Date,Type,Ticker,Shares,Price / 2024-01-03,Market buy,FIR,10,50 / 2024-02-03,Dividend,YEW,4,1",
    "Date,Symbol,Quantity,Value / 2024-01-03,FIR,10,500 / 2024-02-03,FIR,-4,-220",
    "Datum,Product,ISIN,Aantal,Koers,Waarde,Order ID / 03-03-2024,Den,NL01,1,70,-70,a1",
  ])("%s is refused as such", async (lines) => {
    await expect(read(lines)).rejects.toThrow("lists transactions");
  });

  test("an analyst's Buy is no trade", async () => {
    expect(await values("Symbol,Rating,Acquired,Value / FIR,Buy,2024-03-03,700")).toEqual({
      FIR: 700,
    });
  });
});

describe("what is owed", () => {
  const TABLE = "Symbol,Qty,Price,Value / FIR,10,70,700";
  test.each([
    `Margin balance,"(200.00)" /  / ${TABLE}`,
    `Debit balance: $200 /  / ${TABLE}`,
    `${TABLE} / Margin loan,200`,
    `${TABLE} / Margin loan,,,200`,
    `Cash,Margin loan,Account value / 0,200,500 /  / ${TABLE}`,
  ])("%s has a loan", async (lines) => {
    const { positions, warnings } = await read(lines);
    expect(byValue(positions)).toEqual({ FIR: 700, "Margin loan": -200 });
    expect(warnings).toEqual([expect.stringMatching(/margin loan/i)]);
  });

  test("a loan that is the cash below zero counts once", async () => {
    expect(await values(`Margin balance,-200 /  / ${TABLE} / Cash,,,-200`)).toEqual({
      FIR: 700,
      Cash: -200,
    });
  });

  test("a balance that may be a credit is named, and buying power is not", async () => {
    expect((await read(`Margin balance,200 /  / ${TABLE}`)).warnings.join()).toMatch(
      /row 1 .* loan/,
    );
    expect((await read(`Margin buying power,200 /  / ${TABLE}`)).warnings).toEqual([]);
  });

  test.each([
    ["Symbol,Long/Short,Qty,Value / FIR,S,10,700", -700],
    ["Symbol,Position Type,Qty,Price / FIR,Short,10,70", -700],
    ["Symbol,Side,Qty,Value / FIR,Short,-10,-700", -700],
    ["Symbol,Qty,Value / FIR,-10,700", -700],
    ["Short positions / Symbol,Qty,Value / FIR,10,700", -700],
    ["Symbol,Term,Qty,Value / FIR,Short,10,700", 700],
  ])("%s is worth %d", async (lines, value) => {
    expect(await values(lines)).toEqual({ FIR: value });
  });
});

test.each([
  ["T1,Fir Corp 4.25% 2031,Corporate Bond,5000,101.2", 5060],
  ["912797AA1,Treasury bill,Fixed Income,10000,99.1", 9910],
  ["T1,Fir Corp 4.25% 2031,,5000,101.2", 5060],
  ["T1,Fir Corp 4.25% 2031,Bond,5000,101.2%", 5060],
  ["FIRB,Fir Aggregate,Fixed Income,1000,98", 98_000],
  ["IE01,Fir 2031 Bond ETF,Bond,1000,98", 98_000],
  ["T1,Fir June 50 call,Option,2,1.5", 300],
  ["FIR 250620C00050000,,,-2,1.5", -300],
])("with no column of values, %s is worth %d", async (row, value) => {
  const { positions } = await read(`Symbol,Description,Security Type,Quantity,Price / ${row}`);
  expect(positions[0].value).toBe(value);
});

test.each([
  "Name,Value, / Fir,10,CHF / Yew,5,GBP",
  "Name,Value / Fir,10,CHF / Yew,5,GBP",
  "Name,,Value / Fir,CHF,10 / Yew,GBP,5",
  "Name,Value,,Qty / Fir,CHF,10,1 / Yew,GBP,5,1",
  "Name,Price,Currency,Value,Currency / Fir,1,USD,10,CHF / Yew,1,USD,5,GBP",
])("%s is in two currencies", async (lines) => {
  const { positions, warnings } = await read(lines);
  expect(positions).toMatchObject([
    { value: 10, currency: "CHF" },
    { value: 5, currency: "GBP" },
  ]);
  expect(warnings.join()).toContain("in CHF and GBP");
});

test("text wrapped for a spreadsheet is unwrapped", async () => {
  const { positions } = await read(
    `="Symbol",Name,Value / ="007",="Fir, Inc",="70" / "=""008""",Yew,5 / '009,Box,1`,
  );
  expect(byValue(positions)).toEqual({ "007": 70, "008": 5, "009": 1 });
  expect(positions[0].description).toBe("Fir, Inc");
});

test.each([
  "Kind,Account Name,Balance / Cash,Everyday,30 /  / Symbol,Value / FIR,700",
  "Symbol,Value / FIR,700 /  / Kind,Bank,Rate,Balance / Cash,Yew Bank,1.5%,30 / Total,,,30",
])("%s has cash in a table of its own", async (lines) => {
  expect(await values(lines)).toEqual({ FIR: 700, Cash: 30 });
});

test.each(["My Holdings", "Plan investments", "What you own"])(
  "%s heads the names",
  async (header) => {
    expect(
      await values(`${header},Value,Price,Units / Fir Fund,700,70,10 / All holdings,700,,`),
    ).toEqual({ "Fir Fund": 700 });
  },
);

describe("accounts", () => {
  const split = async (file) =>
    (await read(file)).accounts?.map(({ number, holdings }) => [number, byValue(holdings)]);

  test.each([
    [
      "a column",
      "Account Name,Account Number,Symbol,Value / Ann,0012,FIR,700 / Bo,****34,FIR,700 / Ann,0012,YEW,120",
      "0012",
      "****34",
    ],
    [
      "a column that names each once",
      "Acct #,Symbol,Value / 0012,FIR,700 / ,YEW,120 / Total,,820 / 0034,FIR,700",
      "0012",
      "0034",
    ],
    [
      "titles",
      "Roth IRA ...012 / Symbol,Value / FIR,700 / YEW,120 /  / Joint ...034 / Symbol,Value / FIR,700",
      "...012",
      "...034",
    ],
    [
      "labels",
      "Account number,0012 / Account name,Ann / Symbol,Qty,Value / FIR,1,700 / YEW,1,120 / Account number,0034 / FIR,1,700",
      "0012",
      "0034",
    ],
    [
      "sheets beside their sum",
      workbook({
        All: sheet(["FIR", 20, 1400], YEW),
        "Roth IRA": sheet(FIR, YEW),
        Joint: sheet(FIR),
      }),
      "Roth IRA",
      "Joint",
    ],
  ])("are told by %s", async (_, file, first, second) => {
    expect(await split(file)).toEqual([
      [first, { FIR: 700, YEW: 120 }],
      [second, { FIR: 700 }],
    ]);
  });

  test("each keeps its own cash and its own latest date", async () => {
    const part = (account, date, cash, value) =>
      `Account: ${account} / As of ${date} / Cash,${cash} / Symbol,Value / FIR,${value} / `;
    const file = [
      part("001", "2024-05-31", 1, 10),
      part("001", "2024-06-30", 2, 20),
      part("002", "2024-06-28", 3, 30),
    ].join(" / ");
    expect(await split(file)).toEqual([
      ["001", { FIR: 20, Cash: 2 }],
      ["002", { FIR: 30, Cash: 3 }],
    ]);
  });

  test("a workbook's number keeps the zeros that its format shows", async () => {
    const book = edited(
      workbook({
        S: [
          ["Account", "Symbol", "Value"],
          [12, "FIR", 7],
          [345678, "FIR", 8],
        ],
      }),
      {
        "xl/styles.xml": () =>
          '<s><numFmts><numFmt numFmtId="164" formatCode="000\\-000"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></s>',
        "xl/s0.xml": (xml) => xml.replace(/r="A[23]"/g, '$& s="1"'),
      },
    );
    expect(await split(book)).toEqual([
      ["000-012", { FIR: 7 }],
      ["345-678", { FIR: 8 }],
    ]);
  });

  test("are added up only when asked, and picked columns do not hide them", async () => {
    const file = "Account,What,Worth / 01,FIR,7 / 02,FIR,8";
    const layout = { headerRow: 1, columns: ["skip", "symbol", "value"] };
    const { question } = await previewPositions({ ...table(file), overrides: { layout } });
    expect(question.choices.map(({ value }) => value)).toEqual(["01", "02", "*"]);
    expect(await values(file, { layout, account: "02" })).toEqual({ FIR: 8 });
    expect(await values(file, { layout, account: "*" })).toEqual({ FIR: 15 });
    await expect(read(file, { layout, account: "2" })).rejects.toThrow(
      'no account "2". It has 01 and 02',
    );
  });

  test("sections and the sides of one account are no accounts", async () => {
    expect(
      await split("Symbol,Value / Individual stocks / FIR,7 / Taxable bonds / YEW,8"),
    ).toBeUndefined();
    expect(await split("Account,Symbol,Value / Cash,FIR,7 / Margin,YEW,8")).toBeUndefined();
  });

  test.each([
    [
      "Positions for account IRA XXXX-0012 as of 06/28/2024",
      { account: "XXXX-0012", asOf: "2024-06-28" },
    ],
    ["Stand: 01.02.2024", { asOf: "2024-02-01" }],
    ["As of 01/02/2024", { possibleDates: ["2024-02-01", "2024-01-02"] }],
  ])("%s dates the file", async (title, expected) => {
    expect(await read(`${title} / Symbol,Value / FIR,7`)).toMatchObject(expected);
  });
});
