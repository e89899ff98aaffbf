import { classDoubts } from "@/lib/market/class-doubts";
import { classesOf } from "@/lib/market/classes";
import { FUNDS, invent, only } from "./synthetic";

const STOCK_FUND = [0.03, 1, 0.05];
const doubtsWith = (name, returns, others = FUNDS) =>
  classDoubts(invent({ ...others, [name]: returns }));

test.each([
  ["Cash Generators", STOCK_FUND, "cash", "stocks", /swings by 1\d% a year/],
  ["Gold Coast", STOCK_FUND, "commodities", "stocks", /moves with the stocks/],
  ["Treasury Partners", STOCK_FUND, "bonds", "stocks", /moves with the stocks/],
  ["Gold Reef", [0, 0.4, 0.4], "commodities", "stocks", /swings by 38%/],
  ["Enhanced cash", [0, 0, 0.07], "cash", "bonds", /swings by 7%/],
  ["Emerging reserve", [0, 0, 0.03], "stocks", "bonds", /only 3%/],
])("%s is doubted", (column, returns, named, likely, reason) => {
  expect(doubtsWith(column, returns)).toEqual([
    { column, named, likely, reason: expect.stringMatching(reason) },
  ]);
});

test.each([
  ["Long Treasuries", [0, -0.2, 0.15]],
  ["High yield", [0, 0.5, 0.07]],
  ["Silver", [0, 0.5, 0.33]],
  ["Commodities", [0, 0.55, 0.16]],
  ["Real estate", [0, 1, 0.13]],
])("%s, and ordinary funds, are not", (column, returns) => {
  expect(doubtsWith(column, returns)).toEqual([]);
});

test.each(["US Cash Cows 100", "Free Cash Flow Equity", "Gold Miners ETF", "Gold Coast Growth"])(
  "%s never passes as cash or commodities, even with no stocks beside it",
  (name) => {
    const isAsked = doubtsWith(name, STOCK_FUND, only("Bonds")).length > 0;
    expect(isAsked || [undefined, "stocks"].includes(classesOf([name])[0])).toBe(true);
  },
);

test("a class that was given is evidence about others, and is never doubted", () => {
  const history = invent({ X: STOCK_FUND, "Gold Coast": STOCK_FUND });
  expect(classDoubts(history, new Map([["X", "stocks"]]))).toHaveLength(1);
  const given = new Map([
    ["X", "stocks"],
    ["Gold Coast", "commodities"],
  ]);
  expect(classDoubts(history, given)).toEqual([]);
});

test("a ticker's class comes from the table of funds, and a balanced fund's is asked", () => {
  expect(classesOf(["VTI", "BNDX", "VNQ", "VBIAX", "Duke Energy"])).toEqual([
    "stocks",
    "bonds",
    "property",
    undefined,
    undefined,
  ]);
});
