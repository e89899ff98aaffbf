import { readFileSync } from "node:fs";
import { fillWorksheet } from "@/lib/reading/assumptions/fill-worksheet";
import { readAssumptionsTable } from "@/lib/reading/assumptions/read-table";

const read = (text: string) => fillWorksheet(readAssumptionsTable(text));
const figures = (text: string) => {
  const { assets, correlations } = read(text);
  return { rows: assets.map((row) => [row.name, row.return, row.volatility]), correlations };
};

const EXPECTED = {
  rows: [
    ["S&P 500", 0.065, 0.16],
    ["Core bonds", 0.045, 0.05],
    ["Gold", 0.04, 0.17],
  ],
  correlations: [
    [1, 0.3, -0.1],
    [0.3, 1, 0.2],
    [-0.1, 0.2, 1],
  ],
};
const FIGURES = "S&P 500\t6.5\t16\nCore bonds\t4.5\t5\nGold\t4\t17\n";

test.each(
  Object.entries({
    "a lower triangle": "S&P 500\t6.5\t16\t1\nCore bonds\t4.5\t5\t.3\t1\nGold\t4\t17\t-.1\t.2\t1",
    "no diagonal": "S&P 500\t6.5\t16\nCore bonds\t4.5\t5\t.3\nGold\t4\t17\t-.1\t.2",
    "an upper triangle": "S&P 500,6.5,16,1,.3,-.1\nCore bonds,4.5,5,,1,.2\nGold,4,17,,,1",
    decimals: "S&P 500,.065,.16,1,.3,-.1\nCore bonds,.045,.05,.3,1,.2\nGold,.04,.17,-.1,.2,1",
    "text from a PDF":
      "Forecasts for 2026\nEquities\n1 S&P 500 6.5% 16.0% 1.00\n2 Core bonds 4.5 % 5.0% 0.30 1.00\n3 Gold* 4.0% 17.0% (0.10) 0.20 1.00\nSource: a fund house, 2026",
    "decimal commas": "S&P 500;6,5;16;1\r\nCore bonds;4,5;5;0,3;1\r\nGold;4;17;−0,1;0,2;1",
    "decimal commas and spaces":
      "S&P 500 6,5 16,0 1,0\nCore bonds 4,5 5,0 0,3 1,0\nGold 4,0 17,0 -0,1 0,2 1,0",
    "volatility first":
      "Asset\tRisk\tReturn\nS&P 500\t16\t6.5\t1\nCore bonds\t5\t4.5\t.3\t1\nGold\t17\t4\t-.1\t.2\t1",
    "a second table in another order": `${FIGURES}\n\tGold\tS&P 500\tCore bonds\nGold\t1\nS&P 500\t-.1\t1\nCore bonds\t.2\t.3\t1`,
    "a second table with no names": `${FIGURES}1\t2\t3\n100\t30\t-10\n30\t100\t20\n-10\t20\t100`,
    "a second table with no diagonal": `${FIGURES}\nCore bonds\t.3\nGold\t-.1\t.2`,
    "a wrapped name": `${FIGURES.replace("Core bonds", '"Core\nbonds"')}1\t.3\t-.1\n.3\t1\t.2\n-.1\t.2\t1`,
    "correlations first": `S&P 500\t1\nCore bonds\t.3\t1\nGold\t-.1\t.2\t1\n\n${FIGURES}`,
  }),
)("reads %s", (_, text) => expect(figures(text)).toEqual(EXPECTED));

test("a published table gives its cash rate, and each asset its kind", () => {
  const text = readFileSync("tests/fixtures/assumptions/published.csv", "utf8");
  const table = readAssumptionsTable(text);
  expect(table).toMatchObject({ returnColumn: 0, volatilityColumn: 2 });
  const { assets, correlations, cashRate } = fillWorksheet(table);
  expect(cashRate).toBe(0.031);
  expect(assets.map(({ assetClass }) => assetClass)).toEqual([
    "bonds",
    "bonds",
    "stocks",
    "stocks",
    "other",
  ]);
  expect(assets[2]).toMatchObject({ standard: "usLarge", return: 0.066, volatility: 0.162 });
  expect(correlations[2]).toEqual([0.25, 0.62, 1, 0.75, 0.7]);
  expect(fillWorksheet({ ...table, returnColumn: 1 }).assets[2].return).toBe(0.078);
});

test("standard assets borrow Ballast's correlations, and say so", () => {
  const { correlations, notes } = read("US large companies\t6\t16\nUS bonds\t4\t5");
  expect(correlations[0]).toEqual([1, 0.3]);
  expect(notes.join(" ")).toContain("Ballast's are filled in");
});

test.each([
  ["", "No line holds"],
  ["Stocks\t6.5\nBonds\t4", "a return and a volatility"],
  ["Stocks\t6.5\tl6\t1\nBonds\t4\t5\t.3\t1", 'Line 1 has "l6"'],
  [
    "A\t6\t16\t1\nB\t4\t5\t.3\t1\nC\t4\t17\t.2\t1\nD\t4\t9\t.1\t.2\t.3\t1",
    'Line 3, "C", has 4 figures',
  ],
  [`${FIGURES}S&P 500\t1\nCore bonds\t.3\t1\nSilver\t.1\t.2\t1`, 'no row for "Gold"'],
  ["Hedge funds\t5\t6\nUS bonds\t4\t5", "none for Hedge funds"],
])("refuses %j with the cause", (text, cause) => expect(() => read(text)).toThrow(cause));
