import { parsePiece, splitProblems } from "@/lib/cli/json-stream";

const FIRST = {
  task: "robust",
  assets: ["Łódź {", 'a "]" \\'],
  answers: [{ sure: 1 }, { sure: 2 }],
};
const SECOND = { task: "measures" };
const [first, second] = [FIRST, SECOND].map((problem) => JSON.stringify(problem));

/** Each problem, or its error's message. One byte arrives at a time, to split every character. */
async function read(input) {
  async function* bytes() {
    for (const byte of Buffer.from(input)) yield Uint8Array.of(byte);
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
])("names the line of a problem that %s, and goes on", async (_, bad, line) => {
  expect(await read(`${first}\n${bad}\n${second}`)).toEqual([
    FIRST,
    expect.stringContaining(`Not valid JSON, from line ${line}:`),
    SECOND,
  ]);
});
