import { near, notesOf, read } from "./support";

const iso = (time) => new Date(time).toISOString().slice(0, 10);
const HOUR = 36e5;

const WEEKDAYS = Array.from({ length: 800 }, (_, i) => Date.UTC(2020, 0, 6 + i)).filter(
  (time) => new Date(time).getUTCDay() % 6 > 0,
);
const FIRSTS = Array.from({ length: 30 }, (_, i) => Date.UTC(2020, i, 1));

/** Prices that rise by 1% a row, so that any shuffle shows. */
const rising = (dates) =>
  read(["Date,Close", ...dates.map((date, i) => `${date},${100 * 1.01 ** i}`)].join(" / "));

describe("a spreadsheet that swapped day and month where it could", () => {
  const mangle = (time) => {
    const [year, month, date] = iso(time).split("-");
    return date <= "12" ? `${year}-${date}-${month}` : `${month}/${date}/${year}`;
  };

  test.each([
    ["daily", WEEKDAYS],
    ["monthly", FIRSTS],
  ])("%s dates are put back, with a warning", async (frequency, times) => {
    const reading = await rising(times.map(mangle));
    expect(reading.history).toEqual((await rising(times.map(iso))).history);
    expect(reading.history.frequency).toBe(frequency);
    expect(notesOf(reading)).toContain("swapped day and month");
  });

  test("rows that are merely out of order are sorted", async () => {
    const rows = WEEKDAYS.map((time, i) => `${iso(time)},${100 * 1.01 ** i}`);
    const byDayOfMonth = rows.toSorted((a, b) => a.slice(8, 10) - b.slice(8, 10));
    const reading = await read(["Date,Close", ...byDayOfMonth].join(" / "));
    expect(reading.history.returns).toEqual(near(rows.slice(1).map(() => [0.01])));
    expect(notesOf(reading)).not.toContain("swapped");
  });
});

describe("moments in UTC", () => {
  test.each([
    ["midnight in Berlin", (time) => new Date(time - HOUR).toISOString()],
    ["midnight in Tokyo, in seconds", (time) => (time - 9 * HOUR) / 1000],
    ["the open in Sydney, in milliseconds", (time) => time - HOUR],
    ["the close in New York", (time) => new Date(time + 21 * HOUR).toISOString()],
  ])("%s falls on the exchange's own day", async (_, spell) => {
    const { history } = await rising(WEEKDAYS.map(spell));
    expect(history.dates).toEqual(WEEKDAYS.slice(1).map(iso));
  });

  test("an exchange that trades from Sunday keeps its days", async () => {
    const times = WEEKDAYS.map((time) => time - 17 * HOUR);
    const { history } = await rising(times.map((time) => time / 1000));
    expect(history.dates).toEqual(times.slice(1).map(iso));
  });

  test("the last hour of each month gets a warning", async () => {
    const reading = await rising(FIRSTS.map((time) => new Date(time - HOUR).toISOString()));
    expect(notesOf(reading)).toContain("a month early");
  });
});
