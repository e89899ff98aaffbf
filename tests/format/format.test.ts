import fc from "fast-check";
import { apportion } from "@/lib/format/apportion";
import { gain, gainOrLoss, money, roundFigure, roundFigureDown } from "@/lib/format/money";
import { chance, percent, readPercent, readWholeMoney } from "@/lib/format/numbers";

test("parts add up exactly, each within one unit of its share", () => {
  const weights = fc.array(fc.integer({ min: 0, max: 1e6 }), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(weights, fc.integer({ min: 100, max: 1e10 }), (raw, whole) => {
      const sum = raw.reduce((a, b) => a + b);
      fc.pre(sum > 0);
      const shares = raw.map((value) => value / sum);
      const parts = apportion(shares, whole);
      expect(parts.reduce((a, b) => a + b)).toBe(whole);
      parts.forEach((part, i) => expect(Math.abs(part - shares[i] * whole)).toBeLessThan(1));
    }),
    { seed: 1 },
  );
});

test("money is whole and signed, and nothing is minus zero", () => {
  expect([money(-1200.4, "USD"), gain(50, "EUR"), gain(-0.2, "GBP")]).toEqual([
    "−$1,200",
    "+€50",
    "£0",
  ]);
  expect(gainOrLoss(-1200.4, "USD")).toBe("a loss of $1,200");
  expect([percent(-0.00001), percent(-0.125)]).toEqual(["0.0%", "−12.5%"]);
  expect([chance(0.06), chance(0.001), chance(0)]).toEqual([
    "6 in 100",
    "under 1 in 100",
    "0 in 100",
  ]);
});

test("an 'at least' figure rounds down, losses too", () => {
  expect([11_299, -11_201, 8749.999999999, 0, 7.9].map(roundFigureDown)).toEqual([
    11_200, -11_300, 8750, 0, 7,
  ]);
  expect([11_299, 0].map(roundFigure)).toEqual([11_300, 0]);
});

test.each([
  ["250000", 250_000],
  ["250,000", 250_000],
  ["250.000 €", 250_000],
  ["$1 250 000", 1_250_000],
  ["−5,000", -5000],
  ["250,00", NaN],
  ["1,250.000", NaN],
  ["0.500", NaN],
  ["250k", NaN],
  ["", NaN],
])("typed money %s reads as %d", (text, value) => expect(readWholeMoney(text)).toBe(value));

test("typed percentages read as exact decimals", () => {
  expect(["7", "3,5 %", "-.5", "a", ""].map(readPercent)).toEqual([0.07, 0.035, -0.005, NaN, NaN]);
});
