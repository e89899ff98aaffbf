import { identifyFund, standardOf } from "@/lib/market/fund-table/identify-fund";
import { onMarket, placeFund } from "@/lib/market/fund-table/on-market";
import { FUND_TABLE } from "@/lib/market/fund-table/table";
import { STANDARD_ASSETS } from "@/lib/market/standard-assets";
import { total } from "@/lib/risk/vector";

const fund = (symbol, description = "", year?) => identifyFund({ symbol, description }, year);
const stocks = ({ shares: { usLarge = 0, usSmall = 0, developed = 0, emerging = 0 } }) =>
  usLarge + usSmall + developed + emerging;

test("every ticker finds its own fund, whose shares add up", () => {
  expect(FUND_TABLE.length).toBeGreaterThan(300);
  for (const { tickers, name, region } of FUND_TABLE) {
    for (const ticker of tickers) {
      const symbol = ticker.replace("?", "") + (region === "europe" ? ".L" : "");
      for (const found of [fund(symbol), fund(symbol, name)]) {
        expect([symbol, found?.basis, found?.name]).toEqual([symbol, "table", name]);
        expect(total(Object.values(found.shares))).toBeCloseTo(1, 9);
        expect(Math.min(...Object.values<number>(found.shares))).toBeGreaterThan(0);
      }
    }
  }
});

test("every ISIN has the right check digit", () => {
  const isins = FUND_TABLE.flatMap(({ tickers }) => tickers).filter(({ length }) => length === 12);
  const luhn = (isin) =>
    total(
      [...[...isin].map((each) => parseInt(each, 36)).join("")]
        .reverse()
        .map((digit, i) => (i % 2 ? [0, 2, 4, 6, 8, 1, 3, 5, 7, 9][digit] : Number(digit))),
    ) % 10;
  expect(isins.length).toBeGreaterThan(0);
  expect(isins.filter(luhn)).toEqual([]);
});

test.each([
  ["vti", "", "Vanguard Total Stock Market"],
  ["NYSEARCA:VTI", "", "Vanguard Total Stock Market"],
  ["SPAXX**", "HELD IN MONEY MARKET", "Fidelity Government Money Market"],
  ["VWRL LN Equity", "", "Vanguard FTSE All-World UCITS"],
  ["LON:VWRL", "", "Vanguard FTSE All-World UCITS"],
  ["VWCE.DE", "", "Vanguard FTSE All-World UCITS"],
  ["IEMG", "ISHARES INC", "iShares Core MSCI Emerging Markets"],
  ["BIL", "STATE STREET SPDR BLOOMBERG 1-3 MONTH T-BILL ETF", "SPDR 1-3 Month T-Bill"],
  ["SGOL", "ABRDN GOLD ETF TRUST", "abrdn Physical Gold Shares"],
  ["TFI", "NUVEEN BLOOMBERG MUNI SPDR", "SPDR Nuveen Municipal Bond"],
  ["MALOX", "", "BlackRock Global Allocation"],
  ["ACWI", "", "iShares MSCI ACWI"],
  ["ACWI.L", "", "SPDR MSCI ACWI UCITS"],
  ["IBTM.L", "", "iShares USD Treasury Bond 7-10yr UCITS"],
  ["IBTM", "iShares iBonds Dec 2032 Term Treasury ETF", undefined],
  ["IBTA", "", undefined],
  ["VERX", "Vertex Inc", undefined],
  ["VEA.AX", "Viva Energy", undefined],
  ["IAU", "i-80 Gold Corp", undefined],
  ["SMH.L", "", undefined],
  ["BRK.B", "", undefined],
  ["GOLD", "Barrick", undefined],
  ["CASH", "Pathward Financial", undefined],
])("%s %s is %s", (symbol, description, name) => {
  expect(fund(symbol, description)?.name).toBe(name);
});

test("a bare ticker is not read as a short form", () => {
  expect(["EQT", "MKT", "BILL", "CD", "eqt"].filter((symbol) => fund(symbol))).toEqual([]);
  expect(["Cash", "CASH", "Bonds"].filter((symbol) => !fund(symbol))).toEqual([]);
});

test("a target-date fund grows safer as its year comes and goes", () => {
  const path = [2026, 2036, 2050, 2060, 2080].map((year) => stocks(fund("VFIFX", "", year)));
  expect(path).toEqual([0.886, 0.736, 0.5, 0.3, 0.3].map((each) => expect.closeTo(each, 9)));
});

test.each([
  ["VTI", "usLarge"],
  ["US_small", "usSmall"],
  ["Developed ex-US", "developed"],
  ["Short Treasuries", "shortBonds"],
  ["10-year Treasuries", "usBonds"],
  ["T-bills", "cash"],
  ["VT", undefined],
  ["Barrick Gold Corp", undefined],
  ["AAPL", undefined],
  ["EQT", undefined],
  ["INTERNATIONAL.PAPER", undefined],
  ["Baa corporates", "usBonds"],
  ["US small (bottom decile)", "usSmall"],
])("a market's asset %s is %s", (name, id) => {
  expect(standardOf(name)).toBe(id);
});

describe("on a market", () => {
  const market = (classes) =>
    Object.entries(classes).map(([name, assetClass]) => ({ name, assetClass }));
  const placed = (symbol, assets) =>
    Object.fromEntries(
      placeFund(fund(symbol), assets).map(({ asset, share }) => [asset, Math.round(100 * share)]),
    );
  const TWO = market({ "US stocks": "stocks", "10-year Treasuries": "bonds", Cash: "cash" });

  test("an asset's standard id outranks its name", () => {
    const assets = Object.entries(STANDARD_ASSETS).map(([standard, { assetClass }], i) => ({
      name: `Gold ${i}`,
      assetClass,
      standard,
    }));
    expect(placed("VTI", assets)).toEqual({ "Gold 0": 86, "Gold 1": 14 });
  });

  test("what it lacks goes to the nearest asset of the class, and never to another class", () => {
    expect(placed("VTTVX", TWO)).toEqual({ "US stocks": 47, "10-year Treasuries": 53 });
    expect(placed("GLD", TWO)).toEqual({});
    const funds = market({ QQQ: "stocks", SPY: "stocks", VWO: "stocks", VEA: "stocks" });
    expect(placed("VT", funds)).toEqual({ SPY: 65, VEA: 25, VWO: 10 });
    expect(placed("VBIAX", funds)).toEqual({});
  });

  test("names that tell nothing share their class, unless they are a list of companies", () => {
    expect(
      placed(
        "VOO",
        market({ Alpha: "stocks", Beta: "stocks", AAPL: "stocks", Emerging: "stocks" }),
      ),
    ).toEqual({ Alpha: 50, Beta: 50 });
    const companies = [..."ABCDEFGHIJ"].map((name) => ({
      name: `Maker ${name}`,
      assetClass: "stocks",
    }));
    expect(onMarket({ usLarge: 1 }, companies)).toEqual([]);
  });

  test("another share class of the market's own fund is that fund", () => {
    expect(placed("VTSAX", market({ VTI: "stocks", VB: "stocks" }))).toEqual({ VTI: 100 });
  });
});
