import fc from "fast-check";
import iconv from "iconv-lite";
import { previewHistory } from "@/lib/reading/read-history";
import { near } from "./support";

const DAY = 864e5;
const iso = (date) => date.toISOString().slice(0, 10);
const two = (number) => String(number).padStart(2, "0");
const named = (locale, month) =>
  new Intl.DateTimeFormat(locale, { day: "numeric", month, year: "numeric", timeZone: "UTC" })
    .format;

const CALENDARS = {
  daily: (year, i) => new Date(Date.UTC(year, 0, 20) + i * DAY),
  weekly: (year, i) => new Date(Date.UTC(year, 0, 20) + 7 * i * DAY),
  monthly: (year, i) => new Date(Date.UTC(year, i + 1, 0)),
  quarterly: (year, i) => new Date(Date.UTC(year, 3 * i + 3, 0)),
  annual: (year, i) => new Date(Date.UTC(year + i, 12, 0)),
};

const SPELLINGS = [
  iso,
  (date) => `${iso(date)} 00:00:00+09:00`,
  (date) => iso(date).replaceAll("-", ""),
  (date) => iso(date).split("-").reverse().join("."),
  (date) => iso(date).split("-").reverse().join("/"),
  (date) => `${date.getUTCMonth() + 1}/${date.getUTCDate()}/${date.getUTCFullYear()}`,
  (date) => `${date.getUTCMonth() + 1}/${date.getUTCDate()}/${two(date.getUTCFullYear() % 100)}`,
  (date) => String(date.getTime() / DAY + 25569),
  (date) => iso(date).split("-").reverse().join(""),
  ..."en-US de fr es pt pl"
    .split(" ")
    .map(
      (locale) => new Intl.DateTimeFormat(locale, { dateStyle: "full", timeZone: "UTC" }).format,
    ),
  ..."en-US en-GB de fr es it pt nl pl sv"
    .split(" ")
    .flatMap((locale) => [named(locale, "long"), named(locale, "short")]),
];

const NEGATIVES = [
  (text) => `-${text}`,
  (text) => `−${text}`,
  (text) => `(${text})`,
  (text) => `${text}-`,
];

const tables = fc.record({
  assets: fc.uniqueArray(
    fc.constantFrom("Oak", "Élan, Inc.", 'The "A" fund', "Łódź 40", "S&P; 500", "LOW"),
    { minLength: 1, maxLength: 4 },
  ),
  // Sizes of moves in basis points, whose signs are set below.
  moves: fc.array(fc.array(fc.integer({ min: 30, max: 300 }), { minLength: 4, maxLength: 4 }), {
    minLength: 8,
    maxLength: 30,
  }),
  frequency: fc.constantFrom(...Object.keys(CALENDARS)),
  year: fc.integer({ min: 1960, max: 2015 }),
  start: fc.constantFrom(80, 950, 1_200_000),
});

const dialects = fc.record({
  kind: fc.constantFrom("prices", "decimal", "percent", "signed percent"),
  spell: fc.constantFrom(...SPELLINGS),
  marks: fc.constantFrom([".", ""], [".", ","], [".", "'"], [",", ""], [",", "."], [",", "\u00a0"]),
  negative: fc.constantFrom(...NEGATIVES),
  currency: fc.constantFrom(["", ""], ["$", ""], ["", " €"], ["CHF ", ""]),
  delimiter: fc.constantFrom(",", ";", "\t"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be"),
  ...Object.fromEntries(
    ["addBOM", "isLong", "isNewestFirst", "isAllQuoted", "hasTitle", "hasNotes", "hasSepLine"].map(
      (name) => [name, fc.boolean()],
    ),
  ),
});

function writeNumber(value, digits, { marks: [decimal, group], negative }, [before, after]) {
  const [whole, fraction] = Math.abs(value).toFixed(digits).split(".");
  const text = `${before}${whole.replace(/\B(?=(\d{3})+$)/g, group)}${decimal}${fraction}${after}`;
  return value < 0 ? negative(text) : text;
}

function write(assets, dates, values, dialect) {
  const { kind, spell, delimiter } = dialect;
  const number = (value) => {
    if (kind === "prices") return writeNumber(value, 2, dialect, dialect.currency);
    if (kind === "decimal") return writeNumber(value, 4, dialect, ["", ""]);
    return writeNumber(value * 100, 2, dialect, ["", kind === "percent" ? "" : "%"]);
  };
  const body = dialect.isLong
    ? assets.flatMap((asset, a) =>
        dates.map((date, i) => [asset, spell(date), number(values[i][a])]),
      )
    : dates.map((date, i) => [spell(date), ...values[i].map(number)]);
  const rows = [
    ...(dialect.hasTitle ? [["Exported 2024-05-01, all figures made up"], []] : []),
    dialect.isLong ? ["Symbol", "Date", "Value"] : ["Date", ...assets],
    ...(dialect.isNewestFirst ? body.toReversed() : body),
    ...(dialect.hasNotes ? [[], ["Source: nobody; 2024"]] : []),
  ];
  const quote = (cell) =>
    dialect.isAllQuoted || cell.includes(delimiter) || cell.includes('"')
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  const lines = [
    ...(dialect.hasSepLine ? [`sep=${delimiter}`] : []),
    ...rows.map((row) => row.map(quote).join(delimiter)),
  ];
  return iconv.encode(lines.join(dialect.lineEnd), dialect.encoding, { addBOM: dialect.addBOM });
}

test("a random table in a random dialect reads back as it was written", async () => {
  const property = fc.asyncProperty(
    tables,
    dialects,
    async ({ assets, moves, frequency, year, start }, dialect) => {
      // Swings that are usual for the frequency, since their size tells percent from decimal.
      const scale = { daily: 1, weekly: 1, monthly: 2, quarterly: 3, annual: 6 }[frequency];
      let returns = moves.map((row, i) =>
        assets.map((_, a) => ((i + a) % 3 ? scale : -scale) * row[a] * 1e-4),
      );
      if (frequency !== "daily")
        returns = returns.map((row) => row.map((value) => value + Math.sign(value) * scale * 0.01));
      let values = returns;
      if (dialect.kind === "prices") {
        values = [assets.map(() => start)];
        for (const row of returns)
          values.push(values.at(-1).map((price, a) => Number((price * (1 + row[a])).toFixed(2))));
        returns = returns.map((row, i) => row.map((_, a) => values[i + 1][a] / values[i][a] - 1));
      }
      const dates = values.map((_, i) => CALENDARS[frequency](year, i));
      const { reading, question } = await previewHistory([
        { name: "random.csv", bytes: write(assets, dates, values, dialect) },
      ]);

      expect(question).toBeUndefined();
      const { history } = reading;
      expect(history.assets.toSorted()).toEqual(assets.toSorted());
      expect(history).toMatchObject({ frequency, dates: dates.slice(-returns.length).map(iso) });
      expect(
        history.returns.map((row) => assets.map((asset) => row[history.assets.indexOf(asset)])),
      ).toEqual(near(returns));
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 400 });
});
