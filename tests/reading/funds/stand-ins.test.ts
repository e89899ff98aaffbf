import { defaultSettings } from "@/lib/market/settings";
import { describeProvenance } from "@/lib/presentation/funds";
import { near } from "../support";
import { monthly, PRICES, RATES, RETURNS, upload } from "./support";

// The index returns 10%, −10%, 0% and 100%. The fund opens at March's end, and returns 5% and −20%.
const INDEX = [monthly("Date,Index", [1000, 1100, 990, 990, 1980]), PRICES];
const FUND = [monthly("Date,Fund", [20, 21, 16.8], 3), PRICES];
const standIns = [{ asset: "Fund", standIn: "Index" }];

test.each([
  ["prices", FUND],
  ["returns", [monthly("Date,Fund", [0.05, -0.2], 4), RETURNS]],
])("a fund's %s follow the stand-in's earlier returns", (_, fund) => {
  const { history } = upload([fund, INDEX], { standIns });
  expect(history.assets).toEqual(["Fund"]);
  expect(history.returns).toEqual(near([[0.1], [-0.1], [0.05], [-0.2]]));
  expect(history.provenance.borrowed).toEqual([{ ...standIns[0], until: "2020-03-31" }]);
});

test("a stand-in that is kept has its own returns throughout", () => {
  const { history } = upload([FUND, INDEX], { standIns: [{ ...standIns[0], keep: true }] });
  expect([history.returns.map((row) => row[1])]).toEqual(near([[0.1, -0.1, 0, 1]]));
});

test("a foreign stand-in is converted before it is borrowed", () => {
  // The dollar gains 10% in February alone: 1.1 × 1.1 − 1 = 21%.
  const rates = [monthly("Date,Rate", [1, 1.1, 1.1, 1.1, 1.1]), RATES];
  const { history } = upload([FUND, INDEX, rates], {
    standIns,
    currency: "EUR",
    currencies: { Index: "USD" },
    rates: [{ quote: "EUR per USD" }],
  });
  expect(history.returns).toEqual(near([[0.21], [-0.1], [0.05], [-0.2]]));
});

test("a stand-in that behaves otherwise is warned of", () => {
  const swings = (size) => [...Array(20).keys()].map((k) => (k % 2 ? size : -size));
  const fund = (size) => [monthly("Date,Fund", swings(size).slice(4), 5), RETURNS];
  const index = [monthly("Date,Index", swings(0.04)), RETURNS];
  expect(upload([fund(0.04), index], { standIns }).warnings).toEqual([]);
  // 8% × √12 = 28%, and 4% × √12 = 14%.
  expect(upload([fund(0.08), index], { standIns }).warnings.join()).toContain("28% and 14% a year");
});

test.each([
  [[FUND, INDEX], [{ asset: "Index", standIn: "Fund" }], "no returns before"],
  [[FUND, INDEX], [{ asset: "Fund", standIn: "Ash" }], 'no asset "Ash"'],
  [[FUND, INDEX], [{ asset: "Fund", standIn: "Fund" }], "cannot both"],
  [[FUND, [monthly("Date,Index", [1000, 1100]), PRICES]], standIns, "it stops on 2020-02-29"],
])("a stand-in that cannot serve is refused: %#", (files, given, message) => {
  expect(() => upload(files, { standIns: given })).toThrow(message);
});

test("the report's sentence is for the names and dates in use", () => {
  const { history } = upload([FUND, INDEX], { standIns });
  const settings = defaultSettings(history);
  settings.assets[0].name = "World fund";
  expect(describeProvenance(settings, history.provenance)).toEqual([
    expect.stringMatching(/^World fund has .* Up to Mar\w* 2020, .* a stand-in, Index/),
  ]);
  expect(describeProvenance({ ...settings, from: "2020-04-01" }, history.provenance)).toEqual([]);
});
