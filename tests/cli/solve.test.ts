import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { LIMITS } from "@/lib/tasks/limits";

const EXAMPLE = "tests/fixtures/problems/robust.json";
const problem = (fields) =>
  JSON.stringify({
    task: "robust",
    amount: 100,
    market: { assets: ["Cash"], returns: [[0.25]] },
    ...fields,
  });
const failure = (code, words) => ({ error: { code, message: expect.stringContaining(words) } });

function start(file) {
  const child = spawn(process.execPath, ["bin/ballast.js", "solve", file], {
    env: { PATH: process.env.PATH },
  });
  const ended = Promise.all([once(child, "close"), text(child.stderr)]);
  return { child, ended: ended.then(([[status], stderr]) => ({ status, stderr })) };
}

async function solve(file, input = "") {
  const { child, ended } = start(file);
  child.stdin.end(input);
  const lines = (await text(child.stdout)).trimEnd().split("\n");
  return { replies: lines.map((line) => JSON.parse(line)), ...(await ended) };
}

test("solves a file, and prints nothing but the reply", async () => {
  expect(await solve(EXAMPLE)).toMatchObject({
    replies: [{ weights: [expect.closeTo(0.345, 6), expect.closeTo(0.655, 6)], inconsistency: 0 }],
    status: 0,
    stderr: "",
  });
});

test("answers each problem before the next arrives, and stops quietly when its reader leaves", async () => {
  const { child, ended } = start("-");
  const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
  for (const amount of [100, 200]) {
    child.stdin.write(`${problem({ amount })}\n`);
    expect(JSON.parse((await replies.next()).value).certaintyEquivalent).toBe(amount / 4);
  }
  child.stdout.destroy();
  child.stdin.write(`${problem()}\n`);
  expect(await ended).toEqual({ status: 0, stderr: "" });
});

test("a bad problem gets an error on its own line, the rest run, and the status is 1", async () => {
  const lines = [
    '{"task": "robust", "amount":',
    problem({ amount: -1 }),
    problem({ constraints: { max: 0.5 } }),
    problem({ answers: new Array(LIMITS.answers + 1).fill({}) }),
    "null",
    problem(),
  ];
  expect(await solve("-", lines.join("\n"))).toMatchObject({
    replies: [
      failure("invalid_input", "Not valid JSON, on line 1"),
      failure("invalid_input", "amount"),
      failure("infeasible", "the maximums add up to only 50%"),
      failure("too_large", "501 answers. The limit is 500."),
      failure("invalid_input", "must be a JSON object"),
      { weights: [1], certaintyEquivalent: 25 },
    ],
    status: 1,
  });
});

test.each([
  ["missing.json", failure("unreadable_file", "Cannot read missing.json: there is no such file")],
  ["-", failure("invalid_input", "The input holds no problem")],
])("says why there is nothing to solve in %s", async (file, reply) => {
  expect(await solve(file)).toEqual({ replies: [reply], status: 1, stderr: "" });
});
