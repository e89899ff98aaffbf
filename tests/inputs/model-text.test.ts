import fc from "fast-check";
import { readModelText, writeModelText } from "@/lib/inputs/model-text";

const ASSETS = ["US bonds", "International bonds, hedged", "Gold", "Cash"];
const read = (text) => {
  const { lines, problems } = readModelText(text, ASSETS);
  return [...lines.map(({ symbol, weight }) => [symbol, weight]), ...problems];
};

test.each([
  "VTI 60\nBND 40",
  "vti 60%\r\nbnd 40 %\r\n\r\n",
  "VTI 60, BND 40",
  "VTI 60,BND 40",
  "VTI 60 BND 40",
  "60% VTI / 40% BND",
  "VTI: 60; BND: 40",
  "VTI - 60%\nBND - 40%",
  "VTI,60\nBND,40",
  "VTI\t0.6\nBND\t0.4",
  "VTI;60,0\nBND;40,0",
  "\ufeffTicker\tName\tWeight (%)\nVTI\tTotal Market\t60\nBND\tTotal Bond\t40\nTotal\t\t100",
  '"VTI","Stocks, all of them","60%"\n"BND","Bonds","40%"',
  "Vanguard Total Stock Market (VTI) 60\nVanguard Total Bond ETF (BND) 40",
  "US Total Market\tVTI\t60%\nUS Aggregate Bonds\tBND\t40%",
  "VTI Russell 3000 ETF 60\nBND Total Bond 40",
  "- VTI 60\n- BND 40",
])("reads %j", (text) => {
  expect(read(text)).toEqual([
    ["VTI", 0.6],
    ["BND", 0.4],
  ]);
});

test("reads decimal commas, exchanges, codes and assets' names", () => {
  expect(
    read("VWRL.L 12,5\nIE00B4L5Y983 50\ncash 2\nInternational bonds, hedged 30.5%\nGOLD 5"),
  ).toEqual([
    ["VWRL.L", 0.125],
    ["IE00B4L5Y983", 0.5],
    ["Cash", 0.02],
    ["International bonds, hedged", 0.305],
    ["Gold", 0.05],
  ]);
});

test.each([
  ["BND", "has no weight"],
  ["BND forty", "has no weight"],
  ["BND\t40\t60", "more than one weight"],
  ["Some bond fund 40", "has no ticker"],
  ["40", "has no ticker"],
])("%j is a problem, and is not passed over", (line, problem) => {
  expect(read(`VTI 60\n${line}`)).toEqual([["VTI", 0.6], expect.stringContaining(problem)]);
});

test("what is written for editing is read back the same", () => {
  const line = fc.record({
    symbol: fc.constantFrom("VTI", "BRK.B", "LON:VWRL", "2800.HK", "7203", ...ASSETS),
    weight: fc.integer({ min: 1, max: 10_000 }).map((points) => Number(`${points}e-4`)),
  });
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 8 }), (lines) => {
      expect(read(writeModelText(lines))).toEqual(lines.map((each) => [each.symbol, each.weight]));
    }),
    { seed: 1 },
  );
});
