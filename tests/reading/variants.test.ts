import { readHistory } from "@/lib/reading/read-history";
import { read, table } from "./support";

// One index: without dividends, with them after tax, and with them in full.
const INDEX =
  "2021-01,100,200,300 / 2021-02,104,208.3,312.6 / 2021-03,98,196.6,295.1 / 2021-04,101,202.9,304.7";
const UNRELATED =
  "2021-01,100,200,300 / 2021-02,104,190,303 / 2021-03,98,205,330 / 2021-04,101,207,310";

test.each([
  [["Price", "Net", "Gross"]],
  [["World Price", "World Net", "World Gross"]],
  [["Oak 500", "Oak 500 (Net TR)", "Oak 500 (TR)"]],
  [["PR", "NR", "GR"]],
])("%j are kept, with a warning", async (assets) => {
  const { history, warnings } = await read(`Date,${assets} / ${INDEX}`);
  expect(history.assets).toEqual(assets);
  expect(warnings).toEqual([
    expect.stringContaining(`"${assets.join('" / "')}" look like variants of one series`),
  ]);
});

test.each([
  ["tickers that spell variants", `Date,PR,NET,TR / ${UNRELATED}`],
  ["different funds that move together", `Date,Oak Net,Elm Net,Ash Net / ${INDEX}`],
])("%s get no warning", async (_, lines) => {
  expect((await read(lines)).warnings).toEqual([]);
});

test("the warning goes once the other variants are left out", async () => {
  const files = [table(`Date,Price,Net,Gross / ${INDEX}`)];
  expect((await readHistory(files, { exclude: ["Price", "Gross"] })).warnings).toEqual([]);
});
