import { readHistory } from "@/lib/reading/read-history";
import { table } from "./support";

const read = (dates, receivedOn?, overrides = {}) => {
  const rows = dates.split(" ").map((date, i) => `${date},${100 + i}`);
  const file = { ...table(["Date,Adj Close", ...rows].join(" / ")), receivedOn };
  return readHistory([file], { files: [overrides] });
};

const STARTS = "2024-01-01 2024-02-01 2024-03-01 2024-04-01";
const ENDS = "2024-01-31 2024-02-29 2024-03-28";

test.each([
  ["the middle of a month", `${ENDS} 2024-04-12`, undefined, "2024-03-31"],
  ["two weekdays short", `${ENDS} 2024-04-26`, undefined, "2024-03-31"],
  ["a live row after a month's first", `${STARTS} 2024-04-19`, undefined, "2024-03-31"],
  ["a live row early in the month", `${STARTS} 2024-04-03`, undefined, "2024-03-31"],
  ["the first of the month under way", STARTS, "2024-04-19", "2024-03-31"],
  ["the month under way, by name", "2024-01 2024-02 2024-03 2024-04", "2024-04-29", "2024-03-31"],
  [
    "a quarter to date",
    "2023-06-30 2023-09-30 2023-12-31 2024-03-31 2024-05-31",
    undefined,
    "2024-03-31",
  ],
  ["the year under way", "2021 2022 2023 2024", "2024-04-19", "2023-12-31"],
  [
    "a week to date",
    "2024-03-01 2024-03-08 2024-03-15 2024-03-22 2024-03-26",
    undefined,
    "2024-03-22",
  ],
])("%s is left out", async (_, dates, today, last) => {
  const { history, dropped } = await read(dates, today);
  expect(history.dates.at(-1)).toBe(last);
  expect(dropped.join()).toContain("unfinished");
});

test.each([
  ["a month that a holiday cuts short", "2023-12-29 " + ENDS, "2024-04-01", {}, "2024-03-31"],
  ["a month on its last evening", `${ENDS} 2024-04-30`, "2024-04-30", {}, "2024-04-30"],
  ["a month that is over", STARTS, "2024-05-01", {}, "2024-04-30"],
  [
    "the month before a first",
    STARTS,
    "2024-04-19",
    { firstOfMonth: "previous-period" },
    "2024-03-31",
  ],
  [
    "a month dated as the others are",
    "2024-01-15 2024-02-15 2024-03-15",
    "2024-04-19",
    {},
    "2024-03-31",
  ],
])("%s is whole", async (_, dates, today, overrides, last) => {
  const { history, dropped } = await read(dates, today, overrides);
  expect(history.dates.at(-1)).toBe(last);
  expect(dropped).toEqual([]);
});
