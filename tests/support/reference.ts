import { readFileSync } from "node:fs";

/** Problems with answers from an independent SciPy implementation. */
export function referenceCases(name) {
  return readFileSync(`tests/fixtures/reference/${name}.jsonl`, "utf8")
    .trim()
    .split("\n")
    .map((line, index) => ({ line: index + 1, ...JSON.parse(line) }));
}

/** Every number of `expected`, however nested, must be matched within `tolerance`. */
export function expectClose(actual, expected, tolerance = 1e-6) {
  const digits = -Math.log10(2 * tolerance);
  const matcher = (value) => {
    if (typeof value === "number") return expect.closeTo(value, digits);
    if (Array.isArray(value)) return value.map(matcher);
    const fields = Object.entries(value).map(([key, field]) => [key, matcher(field)]);
    return expect.objectContaining(Object.fromEntries(fields));
  };
  expect(actual).toEqual(matcher(expected));
}
