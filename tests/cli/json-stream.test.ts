import { parsePiece } from "@/lib/cli/json-piece";
import { splitProblems } from "@/lib/cli/json-stream";

const FIRST = {
  task: "robust",
  assets: ["Łódź {", 'a "]" \\'],
  answers: [{ sure: 1 }, { sure: 2 }],
};
const SECOND = { task: "measures" };
const [first, second] = [FIRST, SECOND].map((problem) => JSON.stringify(problem));

/** Each problem, or its error's message. By default a byte arrives at a time, to split every character. */
async function read(input, chunk = 1) {
  async function* bytes() {
    const all = Buffer.from(input);
    for (let start = 0; start < all.length; start += chunk)
      yield all.subarray(start, start + chunk);
  }
  const results = [];
  for await (const piece of splitProblems(bytes())) {
    try {
      results.push(parsePiece(piece));
    } catch (error) {
      results.push(error.message);
    }
  }
  return results;
}

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["one a line", `${first}\n${second}\n`],
  ["no last line break", `${first}\n${second}`],
  ["Windows line breaks and blank lines", `\r\n${first}\r\n  \r\n${second}\r\n`],
  ["bare carriage returns", `${first}\r${second}\r`],
  ["indented", `${JSON.stringify(FIRST, null, 2)}\n${JSON.stringify(SECOND, null, "\t")}`],
  ["a byte-order mark", `\ufeff${first}\n${second}`],
  ["two joined files that each have a mark", `\ufeff${first}\n\ufeff${second}`],
  ["UTF-16", utf16(`\ufeff${first}\r\n${second}`)],
  ["big-endian UTF-16", utf16(`\ufeff${first}\n${second}`).swap16()],
  ["UTF-16 without a mark", utf16(`${first}\n${second}`)],
])("reads %s", async (_, input) => {
  expect(await read(input)).toEqual([FIRST, SECOND]);
});

test.each([
  ["is cut short", '{"task": "robust", "answers": [', 2],
  ["is cut short inside a name", '{"task": "rob', 2],
  ["is not JSON", "Stocks,Cash", 2],
  ["has a stray comma further down", '{\n"task": "robust",\n\n}', 5],
  ["has a stray comma in a list", '{\n"task": "robust",\n"weights": [\n1,\n]\n}', 6],
])("names the line of a problem that %s, and goes on", async (_, bad, line) => {
  expect(await read(`${first}\n${bad}\n${second}`)).toEqual([
    FIRST,
    expect.stringContaining(`Not valid JSON, on line ${line}:`),
    SECOND,
  ]);
});

test.each(["NaN", "Infinity", "-Infinity"])("names %s and its line", async (word) => {
  const [message] = await read(`{\n"task": "robust",\n"returns": [\n0.1,\n${word},\n0.2]\n}`);
  expect(message).toMatch(/^Not valid JSON, on line 5: /);
  expect(message).toContain(`${word.replace("-", "")} is not a number in JSON`);
});

test("reads a problem of very many lines", async () => {
  const long = { task: "measures", outcomes: Array.from({ length: 10_000 }, (_, k) => k) };
  expect(await read(`${JSON.stringify(long, null, 1)}\n${second}`, 1000)).toEqual([long, SECOND]);
});

test.each([
  ["numbers", "0,".repeat(15_000_001)],
  ["lists", "[],".repeat(500_001)],
  ["lines of strings", '"",\n'.repeat(500_001)],
])("refuses too many %s before parsing them, and goes on", async (_, items) => {
  expect(await read(`${first}\n{"returns": [${items}0]}\n${second}`, 65_536)).toEqual([
    FIRST,
    expect.stringContaining("The problem on line 2 is too large to read"),
    SECOND,
  ]);
});
