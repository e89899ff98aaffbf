import { defaultSettings } from "@/lib/market/settings";
import { previewMonths, readMonths } from "@/lib/server/platform/solver/operations/months";
import { invent, only } from "../../market/synthetic";
import { near, table } from "../support";
import { RATES } from "./support";

// It ends on 2003-12-31.
const history = invent(only("US stocks", "Bonds", "Gold"), 4);
const latest = { history, settings: defaultSettings(history), source: "Invented." };
const HEADER = "Date,US stocks,Bonds,Gold";
const JANUARY = [0.02, -0.005, 0.01];

const months = (lines, more = {}) => ({ files: [table(lines)], savedLayouts: [], latest, ...more });

test.each([
  ["decimals", `${HEADER} / 2004-01-31,0.02,-0.005,0.01`],
  ["percentages", `${HEADER} / 2004-01-30,2,-0.5,1`],
  ["percent signs", `${HEADER} / Jan 2004,2%,-0.5%,1%`],
  ["prices", `${HEADER} / 2003-12-31,100,200,50 / 2004-01-30,102,199,50.5`],
  ["other columns", "Date,gold,Oil,Bonds,US stocks / 2004-01-31,0.01,0.03,-0.005,0.02"],
  ["an asset a row", "Fund,2004-01-31 / US stocks,2% / Bonds,-0.5% / Gold,1%"],
  ["an overlap", `${HEADER} / 2003-12-31,${history.returns.at(-1)} / 2004-01-31,${JANUARY}`],
])("one month is added from %s", (_, lines) => {
  const version = readMonths(months(lines));
  expect(version.history.dates).toEqual([...history.dates, "2004-01-31"]);
  expect(version.history.returns).toEqual([...history.returns, ...near([JANUARY])]);
  expect(version.settings).toEqual(latest.settings);
});

test("a month of large gains is not taken for percentages", () => {
  const { history: longer } = readMonths(months(`${HEADER} / 2004-01-31,0.09,0.01,0.085`));
  expect(longer.returns.at(-1)).toEqual([0.09, 0.01, 0.085]);
});

test.each([
  ["unit", "0.3,-0.1,0.2"],
  ["kind", "1.02,0.995,1.01"],
])("a row that could mean two things is asked about: %s", (setting, row) => {
  expect(previewMonths(months(`${HEADER} / 2004-01-31,${row}`)).question.setting).toBe(setting);
});

test.each([
  [`${HEADER} / 2004-02-29,${JANUARY}`, "There would be a gap"],
  [`${HEADER} / 2003-12-31,${history.returns.at(-1)}`, "nothing to add"],
  [`${HEADER} / 2003-12-31,${JANUARY} / 2004-01-31,${JANUARY}`, '"US stocks" returned 2'],
  ["Date,US stocks,Bonds,GLD / 2004-01-31,0.02,-0.005,0.01", /lack "Gold".*hold "GLD"/],
  [`${HEADER} / 2004-01-31,100,200,50 / 2004-02-29,102,199,50`, "Include the close of 2003-12-31"],
  [`${HEADER} / 2004-01-31,100,200,50`, "one price gives no return"],
])("what does not follow the market is refused: %#", (lines, message) => {
  expect(() => readMonths(months(lines))).toThrow(message);
});

test("an asset that was converted must be converted again", () => {
  const provenance = { currency: "GBP", converted: [{ asset: "Gold", from: "USD" }] };
  const inPounds = months(`${HEADER} / 2004-01-31,${JANUARY}`, {
    latest: {
      ...latest,
      history: { ...history, provenance },
      settings: { ...latest.settings, currency: "GBP" },
    },
  });
  expect(() => readMonths(inPounds)).toThrow('"Gold" is in USD, and the market is in GBP');
  const version = readMonths({
    ...inPounds,
    files: [...inPounds.files, table("Date,Rate / 2003-12-31,1.68 / 2004-01-31,1.6")],
    overrides: { files: [{}, RATES] },
    rates: [{ quote: "USD per GBP" }],
  });
  // 1.01 × 1.68 / 1.6 − 1 = 6.05%.
  expect(version.history.returns.slice(-1)).toEqual(near([[0.02, -0.005, 0.0605]]));
  expect(version.history.provenance).toMatchObject(provenance);
});
