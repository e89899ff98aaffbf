import { readPositions } from "@/lib/reading/read-positions";
import { fixture, table, workbook } from "./support";

const values = ({ positions }) => positions.map(({ symbol, value }) => [symbol, value]);

test("cash is a holding, and totals and empty positions are reported", async () => {
  const read = await readPositions(fixture("holdings/positions-with-total.csv"));
  expect(values(read)).toEqual([
    ["OAK", 6000],
    ["ELM", 3000],
    ["Cash & Money Market", 1000],
  ]);
  expect(read.notes.join()).toMatch(/row 6, "ASH".*row 8 \(a total/);
  expect(read.notes.join()).not.toContain("add up");
});

test("transactions are not holdings, accounts add up, and a description stands in for a symbol", async () => {
  const read = await readPositions(fixture("holdings/positions-and-transactions.csv"));
  expect(values(read)).toEqual([
    ["OAK", 900],
    ["SAMPLE TREASURY BILL", 991],
  ]);
  expect(read.notes.join()).toContain("rows 7–8 (transactions");
});

test.each([
  [
    "decimal commas",
    "Bezeichnung;ISIN;Stück;Kurswert in EUR / Eiche;XS01;3;1.200,50 / Summe;;;1.200,50",
    [["XS01", 1200.5]],
  ],
  [
    "whole thousands",
    'Symbol,Value / OAK,"1,200" / NA,300',
    [
      ["OAK", 1200],
      ["NA", 300],
    ],
  ],
  [
    "footnotes and loans",
    "Symbol,Description,Current Value / CASH**,Sweep,$50.00 / ,Margin,($20.00)",
    [
      ["CASH", 50],
      ["Margin", -20],
    ],
  ],
  [
    "funds called Total",
    "Name,Value / Oak,10 / Total Bond Market,20 / Total funds,30",
    [
      ["Oak", 10],
      ["Total Bond Market", 20],
    ],
  ],
  [
    "two accounts",
    "Symbol,Value / OAK,10 / Total,10 /  / Second account / Value,Symbol / 5,ELM / 5,Total / 15,Grand total",
    [
      ["OAK", 10],
      ["ELM", 5],
    ],
  ],
  [
    "a converted value before the security's own",
    'Produkt,Anzahl,Wert,Wert in EUR / Eiche,10,USD 660.00,"600,00"',
    [["Eiche", 600]],
  ],
  ["a share is no value", "Ticker,Value (%),Value / OAK,100,600", [["OAK", 600]]],
  [
    "a total named in another column",
    "Slice,Name,Value / A,Oak,10 / B,Elm,20 / Total,My savings,30",
    [
      ["Oak", 10],
      ["Elm", 20],
    ],
  ],
  [
    "a ticker that spells a total",
    "Symbol,Description,Shares,Value / OAK,Oak,1,10 / SUM,Summit,2,25",
    [
      ["OAK", 10],
      ["SUM", 25],
    ],
  ],
  [
    "a summary above",
    "Account,Net Account Value,Cash / Main,30,0 /  / Symbol,Qty #,Value $ / OAK,1,30",
    [["OAK", 30]],
  ],
])("%s", async (_, lines, expected) => {
  const read = await readPositions(table(lines));
  expect(values(read)).toEqual(expected);
  expect(read.notes.join()).not.toContain("add up");
});

test("a workbook", async () => {
  expect(
    values(
      await readPositions(
        workbook({
          Holdings: [
            ["Ticker", "Market Value"],
            ["OAK", 1.234],
          ],
        }),
      ),
    ),
  ).toEqual([["OAK", 1.234]]);
});

test.each([
  [
    "Symbol,Value / OAK,10 / Total,25",
    "states a total of 25.00, but the positions add up to 10.00",
  ],
  ["Symbol,Shares,Value / OAK,1,10 / ELM,4,--", 'row 3, "ELM" (no value)'],
  ["Symbol,Currency,Value / OAK,USD,10 / ELM,EUR,4", "nothing was converted"],
  ["Symbol,Value,Market Value Currency / OAK,10,USD / ELM,4,CAD", "in USD and CAD"],
  ["Symbol,Value / OAK,$10 / ELM,£4", "in $ and £"],
])("%s gets a note", async (lines, note) => {
  expect((await readPositions(table(lines))).notes.join()).toContain(note);
});

test.each([
  ["Symbol,Value / OAK,10 / ELM,plenty", /row 3, column B: "plenty" is not an amount/],
  ["Symbol,Value / OAK,1,600.00", /row 2, column C: this row has more cells/],
  ["Name,Shares,Value, / Oak, Inc,10,600,", /row 2, column D: this row has more cells/],
  ["Date,Action,Symbol,Amount / 2024-01-02,Buy,OAK,-10", /lists transactions/],
])("%s is refused", async (lines, message) => {
  await expect(readPositions(table(lines))).rejects.toThrow(message);
});
