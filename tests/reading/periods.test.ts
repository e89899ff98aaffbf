import { readHistory } from "@/lib/reading/read-history";
import { growthSeries } from "@/lib/market/statistics";
import { near, notesOf, read, table } from "./support";

function weekdays(from, to) {
  const days = [];
  for (let time = Date.parse(from); time <= Date.parse(to); time += 864e5) {
    if (new Date(time).getUTCDay() % 6 !== 0) days.push(new Date(time).toISOString().slice(0, 10));
  }
  return days;
}

const join = (...files) => readHistory(files.map((lines) => table(lines)));

test.each([
  [["2020", "2021", "2022"], "annual", ["2021-12-31", "2022-12-31"]],
  [["2020-06-30", "2021-06-30", "2022-06-30"], "annual", ["2021-06-30", "2022-06-30"]],
  [["2020Q4", "Q1 2021", "2Q21"], "quarterly", ["2021-03-31", "2021-06-30"]],
  [["2020-10-01", "2021-01-01", "2021-04-01"], "quarterly", ["2021-03-31", "2021-06-30"]],
  [["2020M11", "2020M12", "2021M01"], "monthly", ["2020-12-31", "2021-01-31"]],
  [["2020.09", "2020.1", "2020.11"], "monthly", ["2020-10-31", "2020-11-30"]],
  [
    ["202,011", "202,012", "202,101"].map((date) => `"${date}"`),
    "monthly",
    ["2020-12-31", "2021-01-31"],
  ],
  [["2020-W53", "2021-W01", "2021-W02"], "weekly", ["2021-01-08", "2021-01-15"]],
  [["30-Dec-99", "31-Dec-99", "03-Jan-00"], "daily", ["1999-12-31", "2000-01-03"]],
  [["12/01/2020", "01/01/2021", "02/01/2021"], "monthly", ["2021-01-31", "2021-02-28"]],
  [["01/12/2020", "01/01/2021", "01/02/2021"], "monthly", ["2021-01-31", "2021-02-28"]],
])("%j are %s", async (written, frequency, dates) => {
  const { history } = await read(
    `Date,Oak / ${written.map((date, i) => `${date},${100 + i}`).join(" / ")}`,
  );
  expect(history).toMatchObject({ frequency, dates });
});

test("two-digit years reach back as far as they need to", async () => {
  const rows = Array.from({ length: 95 }, (_, i) => `Dec-${String(1926 + i).slice(2)},${100 + i}`);
  expect((await read(`Date,Oak / ${rows.join(" / ")}`)).range).toMatchObject({
    from: "1927-12-31",
    to: "2020-12-31",
  });
});

test("the first of a month can close the month before", async () => {
  const { history } = await read("Date,Oak / 2021-01-01,100 / 2021-02-01,110", {
    firstOfMonth: "previous-period",
  });
  expect(history.dates).toEqual(["2021-01-31"]);
});

test("daily prices and returns join monthly returns by whole months", async () => {
  const days = weekdays("2021-01-12", "2021-04-14");
  const reading = await join(
    `Date,Prices / ${days.map((day, i) => `${day},${100 + i}`).join(" / ")}`,
    `Date,Daily / ${days.map((day, i) => `${day},${i % 2 ? 0.01 : -0.01}`).join(" / ")}`,
    "Date,Monthly / 2021-01,0.03 / 2021-02,-0.02 / 2021-03,0.04 / 2021-04,-0.01",
  );
  // The months end on the 14th, 34th and 57th of these days.
  expect(reading.history).toMatchObject({
    dates: ["2021-02-28", "2021-03-31"],
    returns: near([
      [133 / 113 - 1, 0.9999 ** 10 - 1, -0.02],
      [156 / 133 - 1, 0.9999 ** 11 * 0.99 - 1, 0.04],
    ]),
  });
  expect(notesOf(reading)).toContain("2 incomplete periods");
});

test("returns keep their first period beside prices that open it", async () => {
  const { history } = await join(
    "Date,Oak / 2021-01,100 / 2021-02,110 / 2021-03,99",
    "Date,Elm / 2021-02,-2% / 2021-03,3%",
  );
  expect(history.returns).toEqual(
    near([
      [0.1, -0.02],
      [-0.1, 0.03],
    ]),
  );
});

test("one market's holiday is compounded across, for all assets alike", async () => {
  const reading = await join(
    "Date,Oak / 2021-03-01,100 / 2021-03-02,101 / 2021-03-04,103.02",
    "Date,Elm / 2021-03-02,1% / 2021-03-03,-2% / 2021-03-04,3%",
  );
  expect(reading.history.returns).toEqual(
    near([
      [0.01, 0.01],
      [0.02, 0.98 * 1.03 - 1],
    ]),
  );
  expect(notesOf(reading)).toMatch(/not every asset has a value: 2021-03-03/);
});

test("a missing return is never taken for zero", async () => {
  const reading = await read(
    "Date,Oak,Elm / 2021-03-01,1%,2% / 2021-03-02,-1%,n/a / 2021-03-03,2%,-1% / 2021-03-04,-2%,1%",
  );
  expect(reading.history.returns).toEqual([
    [0.01, 0.02],
    [0.02, -0.01],
    [-0.02, 0.01],
  ]);
});

test("a year with a missing month is no annual return", async () => {
  const months = Array.from(
    { length: 36 },
    (_, i) => `${2020 + Math.floor(i / 12)}-${(i % 12) + 1},${i % 2 ? 1 : -1}%`,
  );
  const { history } = await read(`Date,Oak / ${months.toSpliced(17, 1).join(" / ")}`, {
    frequency: "annual",
  });
  expect(history).toMatchObject({
    dates: ["2020-12-31", "2022-12-31"],
    returns: near([[0.9999 ** 6 - 1], [0.9999 ** 6 - 1]]),
  });
});

test.each([
  [
    "a gap",
    ["Date,Oak / 2021-01,100 / 2021-02,101 / 2021-03,102 / 2021-07,103"],
    /1 gap: 2021-03-31 to 2021-07-31/,
  ],
  [
    "a split",
    ["Date,Oak / 2021-01,100 / 2021-02,101 / 2021-03,51 / 2021-04,52"],
    /row 4, column B.*falls by 50%/,
  ],
  [
    "pence for pounds",
    ["Date,Oak / 2021-01,30 / 2021-02,31 / 2021-03,3100 / 2021-04,3150 / 2021-05,3160"],
    /row 4, column B.*jumps by 9900%/,
  ],
  [
    "assets out of step",
    ["Date,Oak / 2021-01-01,100 / 2021-02-01,101", "Date,Elm / 2021-01-31,100 / 2021-02-28,101"],
    /out of step/,
  ],
  [
    "a cut-off row",
    ["Date,Oak,Elm / 2021-01,100,50 / 2021-02,101,51 / 2021-03,10"],
    /fewer cells than the header in row 4/,
  ],
  [
    "a first row without a date",
    ["Date,Oak / ?,99.5 / 2021-01,100 / 2021-02,101"],
    /row 2 has values but no date/,
  ],
  [
    "yields among prices",
    ["Date,Oak,10y yield / 2021-01,100,3.1 / 2021-02,101,3.2"],
    /left out "10y yield"/,
  ],
  [
    "levels among returns",
    ["Date,Oak,Level / 2021-01,0.02,102 / 2021-02,-0.01,101 / 2021-03,0.03,104"],
    /left out "Level"/,
  ],
  [
    "mixed units",
    ["Date,Oak,Elm / 2021-01,0.02,2.5 / 2021-02,-0.01,-3.1 / 2021-03,0.03,1.9"],
    /"Oak" swings far too little/,
  ],
])("%s gets a warning", async (_, files, warning) => {
  expect((await join(...files)).warnings.join("\n")).toMatch(warning);
});

test("the preview's figures: yearly return, swing and growth", async () => {
  const { assets, history } = await read("Year,Oak / 2019,100 / 2020,125 / 2021,100 / 2022,133.1");
  expect(assets[0].yearlyReturn).toBeCloseTo(0.1, 9);
  expect(assets[0].yearlySwing).toBeCloseTo(Math.hypot(0.123, -0.327, 0.204) / Math.SQRT2, 9);
  expect(growthSeries(history, 3)).toEqual({
    dates: ["2019-12-31", "2020-12-31", "2022-12-31"],
    growth: near([[1, 1.25, 1.331]]),
  });
});
