import { jest } from "@jest/globals";
import { log } from "@/lib/server/platform/log";

function logged(fields) {
  const write = jest.spyOn(process.stderr, "write").mockReturnValue(true);
  log.error("thing.failed", fields);
  const [[line]] = write.mock.calls;
  write.mockRestore();
  return line;
}

test("writes one line of JSON", () => {
  const line = logged({ count: 3n, note: "a\nb" });
  expect(line.trimEnd()).not.toContain("\n");
  expect(JSON.parse(line)).toMatchObject({ level: "error", event: "thing.failed", count: "3" });
});

test("keeps an error's kind and place, and none of the values that it quotes", () => {
  const cause = Object.assign(new Error("Key (name)=(Ada Quill)"), {
    code: "23505",
    detail: "Ada Quill",
  });
  const line = logged({ error: new TypeError("Bad value:\n    at Ada Quill's house", { cause }) });
  expect(line).not.toContain("Quill");
  expect(JSON.parse(line).error).toMatchObject({ name: "TypeError", cause: { code: "23505" } });
  expect(JSON.parse(line).error.stack[0]).toContain("log.test.ts");
  expect(logged({ error: "Ada Quill" })).not.toContain("Quill");
});

test("masks links' tokens and email addresses", () => {
  const token = "q8Zr-41_kLm0PzXw7TtYb2";
  const line = logged({
    paths: [`/survey/${token}/result`, `/join?token=${token}`],
    to: "ada@example.com",
  });
  expect(JSON.parse(line)).toMatchObject({
    paths: ["/survey/[token]/result", "/join?token=[token]"],
    to: "[email]",
  });
});
