import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { nextOpeningQuestion } from "@/lib/advice/opening";
import { percent as purePercent, readPercent } from "@/lib/format/numbers";
import { amount } from "@/lib/inputs/fields";
import { LOCALES } from "@/lib/inputs/firm";
import {
  count,
  day,
  localDay,
  moment,
  money,
  month,
  numeral,
  percent,
  readWholeMoney,
} from "@/lib/locale/formats";
import {
  adoptConventions,
  inConventionScope,
  withConventions,
} from "@/lib/server/platform/convention-scope";

const under = (locale, timeZone, work) =>
  withConventions({ locale, timeZone }, work).replaceAll("\u00a0", " ");
const EVENING = new Date("2026-12-22T02:30:00Z");
const sample = () =>
  [money(-1234567, "EUR"), percent(0.125), count(1200, "client"), day(EVENING)].join(" | ");

test.each([
  [null, "UTC", "−€1,234,567 | 12.5% | 1,200 clients | 22 Dec 2026"],
  ["en-US", "America/New_York", "−€1,234,567 | 12.5% | 1,200 clients | Dec 21, 2026"],
  ["de-DE", "Europe/Berlin", "−1.234.567 € | 12,5% | 1.200 clients | 22.12.2026"],
  ["en-IN", "Asia/Kolkata", "−€12,34,567 | 12.5% | 1,200 clients | 22 Dec 2026"],
])("%s in %s", (locale, zone, written) => {
  expect(under(locale, zone, sample)).toBe(written);
});

test("a zone moves an instant, and never a date", () => {
  const inAmerica = (work) => under("en-US", "America/Los_Angeles", work);
  expect(inAmerica(() => moment(EVENING))).toBe("Dec 21, 2026, 6:30 PM PST");
  expect(inAmerica(() => localDay(EVENING))).toBe("2026-12-21");
  expect(inAmerica(() => localDay(new Date("2026-12-22T00:00:00Z")))).toBe("2026-12-21");
  expect(inAmerica(() => day("2027-03-01"))).toBe("Mar 1, 2027");
  expect(inAmerica(() => day(new Date("2027-03-01")))).toBe("Mar 1, 2027");
  expect(inAmerica(() => month("2027-03-01"))).toBe("March 2027");
  expect(moment(EVENING)).toBe("22 Dec 2026, 02:30 UTC");
});

test("requests that interleave each keep their own firm's conventions", async () => {
  const request = (locale, wait) =>
    inConventionScope(async () => {
      await sleep(wait);
      if (locale) adoptConventions({ locale, timeZone: "UTC" });
      await sleep(10 - wait);
      return numeral(1234.5);
    });
  const replies = await Promise.all([request("de-DE", 1), request(null, 3), request("de-CH", 5)]);
  expect(replies).toEqual(["1.234,5", "1,234.5", "1'234.5"]);
  expect(numeral(1234.5)).toBe("1,234.5");
});

test.each(Object.keys(LOCALES))("what %s writes is read back as the same figure", (locale) => {
  withConventions({ locale, timeZone: "UTC" }, () =>
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 2e9 }), fc.nat(1000), (whole, thousandths) => {
        expect(readWholeMoney(numeral(whole))).toBe(whole);
        expect(readPercent(percent(thousandths / 1000))).toBeCloseTo(thousandths / 1000, 12);
      }),
      { seed: 1, numRuns: 50 },
    ),
  );
});

test("an amount that may be a fraction in the firm's locale is refused, with an example", () => {
  const read = (locale, text) =>
    withConventions({ locale, timeZone: "UTC" }, () => readWholeMoney(text));
  expect(["1,500", "1.500,50", "1.5"].map((text) => read("de-DE", text))).toEqual([NaN, NaN, NaN]);
  expect(read("de-DE", "1,500,000")).toBe(1_500_000);
  expect(read("en-US", "1.500")).toBeNaN();
  expect(read(null, "1.500")).toBe(1500);
  const [, example] = /such as (.*)\.$/.exec(amount.safeParse(NaN).error.issues[0].message);
  for (const locale of Object.keys(LOCALES)) expect(read(locale, example)).toBe(250_000);
});

test("pure code follows the conventions that it is given, whoever is asking", () => {
  const conventions = { locale: "de-DE", timeZone: "UTC" };
  expect(under("de-DE", "UTC", () => purePercent(0.125))).toBe("12.5%");
  expect(purePercent(0.125, 1, conventions)).toBe("12,5%");
  const replies = [{ shown: { topic: "reading" }, reply: "10" }];
  const stake = { amount: 100_000, currency: "EUR", conventions };
  expect(nextOpeningQuestion({ survey: "exact", opening: { replies } }, stake).text).toContain(
    "40.000",
  );
});
