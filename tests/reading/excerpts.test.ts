import { openDates, openStart } from "@/lib/reading/files/excerpts";
import { rowAt, rowsFrom } from "@/lib/reading/files/sheet";
import { Source } from "@/lib/reading/files/source";
import { readWorkbook } from "@/lib/reading/files/workbook";
import { MOST_PERIODS } from "@/lib/market/limits";
import { toIso } from "@/lib/market/calendar";
import { readHistory } from "@/lib/reading/read-history";
import { fixture } from "./support";

const READ = JSON.parse(Buffer.from(fixture("workbooks/read-excel-file.json").bytes).toString());

test.each(Object.keys(READ))("the first columns of %s are those of the whole", (name) => {
  const firstTwo = (excerpt) =>
    readWorkbook(new Source(name), fixture(`workbooks/${name}`).bytes, excerpt).sheets.map(
      (sheet) =>
        rowsFrom(sheet, 0)
          .map((row) => [sheet.cell(row, 0), sheet.cell(row, 1)])
          .filter((cells) => cells.join("") !== ""),
    );
  expect(firstTwo({ columns: 2 })).toEqual(firstTwo({}));
});

function longFile(periods) {
  const lines = ["Date,Symbol,Adj Close"];
  for (let k = 0; k < periods; k++) {
    const date = toIso(k - 20_000);
    for (let i = 10; i < 22; i++) lines.push(`${date},A${i},${100 + ((k * i) % 7)}`);
  }
  return { name: "long.csv", bytes: Buffer.from(`${lines.join("\n")}\n`) };
}

test("a sample of a long file holds every date, in a fraction of its rows", async () => {
  const file = longFile(MOST_PERIODS + 1);
  const source = new Source(file.name);
  const [sample] = openDates(source, file.bytes, openStart(source, file.bytes).sheets[0]).sheets;
  const dates = new Set(rowsFrom(sample, 1).map((row) => rowAt(sample, row)[0]));
  dates.delete("");
  expect(dates.size).toBe(MOST_PERIODS + 1);
  expect(sample.height).toBeLessThan(3 * MOST_PERIODS);
  await expect(readHistory([file])).rejects.toThrow("more than 40,000 periods");
});

test("a long file at the limit is read whole", async () => {
  const { history } = await readHistory([longFile(MOST_PERIODS)]);
  expect([history.assets.length, history.dates.length]).toEqual([12, MOST_PERIODS - 1]);
});

function wideFile(periods, quote) {
  const assets = Array.from({ length: 16 }, (_, i) => i);
  const line = (cells) => cells.map((cell) => quote + cell + quote).join(",");
  const lines = [line(["Date", ...assets.map((i) => `A${i}`)])];
  for (let k = 0; k < periods; k++)
    lines.push(line([toIso(k - 20_000), ...assets.map((i) => 100 + ((k * (i + 1)) % 17))]));
  return { name: "wide.csv", bytes: Buffer.from(`${lines.join("\n")}\n`) };
}

test.each(["", '"'])("a wide file's first cells hold every date, quoted with %j", async (quote) => {
  const file = wideFile(MOST_PERIODS + 1, quote);
  const source = new Source(file.name);
  const [sample] = openDates(source, file.bytes, openStart(source, file.bytes).sheets[0]).sheets;
  const dates = rowsFrom(sample, 1).map((row) => sample.cell(row, 0));
  expect(dates.filter(Boolean)).toHaveLength(MOST_PERIODS + 1);
  expect(sample.cell(MOST_PERIODS, 16)).toBe("");
  await expect(readHistory([file])).rejects.toThrow("more than 40,000 periods");
});

test("a wide file at the limit is read whole", async () => {
  const { history } = await readHistory([wideFile(MOST_PERIODS, "")]);
  expect([history.assets.length, history.dates.length]).toEqual([16, MOST_PERIODS - 1]);
});
