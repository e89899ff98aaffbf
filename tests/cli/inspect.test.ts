import fs from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { jest } from "@jest/globals";
import { inspect } from "@/lib/cli/inspect";
import { scratchFolder } from "../support/postgres";

const ok = (name) => `tests/fixtures/markets/ok/${name}`;
const notOk = (name) => `tests/fixtures/markets/not-ok/${name}`;

async function run(...args) {
  const [out, error] = ["log", "error"].map((method) =>
    jest.spyOn(console, method).mockImplementation(() => {}),
  );
  const status = await inspect(args);
  const result = { status, out: out.mock.calls.join("\n"), error: error.mock.calls.join("\n") };
  jest.restoreAllMocks();
  return result;
}

test("--json prints the history and its notes", async () => {
  const { status, out } = await run(ok("long.csv"), "--json", "--exclude", "OAK");
  expect(status).toBe(0);
  expect(JSON.parse(out)).toMatchObject({
    assets: ["ELM"],
    dates: ["2015-03-31", "2015-04-30"],
    returns: [[expect.closeTo(0.05)], [expect.closeTo(-0.1)]],
    frequency: "monthly",
    notes: expect.arrayContaining(['Left out "OAK", as asked.']),
  });
});

test("the plain report says what was understood and left out", async () => {
  const { out } = await run(ok("fund-bars.csv"));
  expect(out).toMatch(
    /^2 daily returns of 1 asset[^]*Yearly swing[^]*from "Adj Close"[^]*Left out[^]*row 4/,
  );
});

test("a history that is too short for scenarios is read, and the report says so", async () => {
  const { status, out } = await run(ok("fund-bars.csv"), "--json");
  expect(status).toBe(0);
  expect(JSON.parse(out).notes.join()).toMatch(/too short: it has 2 daily returns.*12-month/);
});

test("an ambiguity names the flag that settles it, for its own file", async () => {
  const files = [notOk("day-or-month.csv"), ok("three-assets-monthly.csv")];
  const asked = await run(...files, "--json");
  expect(asked.status).toBe(1);
  expect(JSON.parse(asked.out).error).toEqual({
    code: "ambiguous_file",
    message: expect.stringContaining("--date-order day-or-month.csv=dmy"),
  });
  const answered = await run(...files, "--json", "--date-order", "day-or-month.csv=dmy");
  expect(JSON.parse(answered.out).dates).toEqual(["2021-03-31", "2021-04-30"]);
});

const firstFlagIn = ({ error }) => /Add (.*?) \(/.exec(error)[1].split(" ");

test("the flag that it names reaches standard input", async () => {
  const withInput = (...flags) => {
    const input = Readable.from([fs.readFileSync(notOk("day-or-month.csv"))]);
    jest.spyOn(process, "stdin", "get").mockReturnValue(input);
    return run("-", ok("three-assets-monthly.csv"), ...flags);
  };
  expect(await withInput(...firstFlagIn(await withInput()))).toMatchObject({ status: 0 });
});

test("the flag that it names settles only one of two files with the same name", async () => {
  const [first, second] = [1, 2].map(() => path.join(scratchFolder(), "prices.csv"));
  for (const file of [first, second]) fs.copyFileSync(notOk("day-or-month.csv"), file);
  const answer = firstFlagIn(await run(first, second));
  expect(answer).toEqual(["--date-order", `${first}=dmy`]);
  expect(firstFlagIn(await run(first, second, ...answer))).toEqual([
    "--date-order",
    `${second}=dmy`,
  ]);
});

test.each([
  [[notOk("yields.csv")], /--kind prices/],
  [["nowhere.csv"], /no such file/],
  [[ok("long.csv"), "--kind", "guess"], /kind: .*prices/],
  [[ok("long.csv"), "--loud"], /--loud/],
  [[], /at least one file/],
])("%j fails on standard error", async (args, message) => {
  expect(await run(...args)).toEqual({ status: 1, out: "", error: expect.stringMatching(message) });
});

test("--help lists the flags", async () => {
  expect(await run("--help")).toMatchObject({
    status: 0,
    out: expect.stringContaining("--decimal-mark"),
  });
});

test("--positions reads a broker's file", async () => {
  const file = path.join(scratchFolder(), "valuation.csv");
  fs.writeFileSync(
    file,
    "Cash balance,£350\nAccount value,£8350\n\nSymbol,Name,Value\nFIR,Fir plc,£6200\nYEW,Yew Tracker,£1800",
  );
  expect(JSON.parse((await run("--positions", file, "--json")).out)).toEqual({
    holdings: [
      { symbol: "FIR", description: "Fir plc", value: 6200, currency: "GBP" },
      { symbol: "YEW", description: "Yew Tracker", value: 1800, currency: "GBP" },
      { symbol: "Cash", description: "Cash", value: 350, currency: "GBP" },
    ],
    notes: expect.arrayContaining([expect.stringContaining("agree with the total of 8,350.00")]),
    warnings: [],
  });
  expect((await run("--positions", file)).out).toMatch(/^3 holdings, worth 8,350.00[^]*Fir plc/);
  expect(await run("--positions", file, file)).toMatchObject({ status: 1 });
});

test("a file that is not understood is shown, and --columns then reads it", async () => {
  const file = path.join(scratchFolder(), "kivonat.csv");
  fs.writeFileSync(file, "Kivonat\nPapír;Darab;Összeg\nTölgy;4;400,00");
  expect((await run("--positions", file)).error).toMatch(/3 +Tölgy +4 +400,00[^]*--columns/);
  const { out } = await run(
    "--positions",
    file,
    "--header-row=2",
    "--columns=symbol,,value",
    "--json",
  );
  expect(JSON.parse(out).holdings).toMatchObject([{ symbol: "Tölgy", value: 400 }]);
});

test("a positions file's questions are answered by flags, and its accounts are listed", async () => {
  const file = path.join(scratchFolder(), "family.csv");
  fs.writeFileSync(file, "As of 2024-06-28\nAccount,Symbol,Value\n01,FIR,7\n01,FIR,7\n02,FIR,2");
  const read = async (...flags) =>
    JSON.parse((await run("--positions", file, "--json", ...flags)).out);
  expect((await read()).error.message).toContain("--repeats first");
  expect(await read("--repeats", "first")).toMatchObject({
    asOf: "2024-06-28",
    accounts: [
      { number: "01", holdings: [{ value: 7 }] },
      { number: "02", holdings: [{ value: 2 }] },
    ],
    warnings: [expect.stringContaining("2 accounts")],
  });
  expect((await read("--repeats", "add", "--account", "01")).holdings).toMatchObject([
    { value: 14 },
  ]);
});
