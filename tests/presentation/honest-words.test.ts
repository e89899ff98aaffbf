import { allocationLines } from "@/lib/advice/allocation";
import { appraise } from "@/lib/advice/appraise";
import { sessionNotes } from "@/lib/presentation/advisor-notes";
import { comparisonRows, verdicts, worthExplained } from "@/lib/presentation/comparison";
import { outcomeRange } from "@/lib/presentation/outcome-range";
import { classLines } from "@/lib/presentation/class-lines";
import { resultView } from "@/lib/presentation/result";
import { describeGain } from "@/lib/presentation/trades";
import { whyThisMix } from "@/lib/presentation/why";
import { AMOUNT, person, recommended, SCENARIOS } from "../support/worked-market";

function compared(weights, holdings) {
  const { people, constraints } = recommended([person()], { weights }).findings;
  const candidates = [
    { kind: "recommendation", name: "Recommended", weights },
    { kind: "holdings", name: "Current holdings", weights: holdings },
  ];
  const input = { scenarios: SCENARIOS, constraints, amount: AMOUNT, people, candidates };
  return { ...appraise(input), people: ["Sam"], currency: "USD", horizonMonths: 12 };
}

// With 5% in stocks the worst scenario still gains $1,750.
test.each([0, 0.05])("a mix with %d in stocks, and no losing scenario, is not called safe", (w) => {
  const range = outcomeRange(resultView(recommended([person()], { weights: [w, 1 - w] }), "one"));
  expect(range.extremes).toMatch(/can still lose money|buying less/);
  const rows = comparisonRows(compared([w, 1 - w], [1, 0]));
  expect(JSON.stringify([range, rows])).not.toMatch(/never|every year|\b0 in 100/i);
  expect(range.extremes).not.toContain("1,750");
});

test("a higher worth is given no figure, and a lower one is likened to a fee", () => {
  expect(verdicts(compared([0, 1], [0.5, 0.5]))).toEqual([
    "Keeping the current holdings suits Sam better.",
  ]);
  const worse = compared([0.5, 0.5], [0, 1]);
  expect(verdicts(worse)[0]).toMatch(/suits Sam less well, much like an extra fee of \$[\d,]+\.$/);
  expect(worthExplained(worse)).toContain("not money that a mix will pay");
});

test("a limit that is broken is called by its cause", () => {
  // All stocks loses 28% in a bad year.
  const broken = (bearableLoss, loss) => {
    const { people } = recommended([person({ bearableLoss })]).findings;
    const constraints = { maxTailLoss: { level: 0.05, loss } };
    const candidates = [{ kind: "model", name: "All stocks", weights: [1, 0] }];
    const input = { scenarios: SCENARIOS, constraints, amount: AMOUNT, people, candidates };
    return appraise(input).appraisals[0].broken[0];
  };
  expect(broken(0.2, 0.1)).toMatch(/lose 28.0% .* largest bearable loss was given as 20%/);
  expect(broken(0.3, 0.1)).toMatch(/lose 28.0% .* needed too soon to risk more than 10.0%/);
});

test("an override that is worth more is never said to gain, and one “at least” stands alone", () => {
  const comparison = compared([0.5, 0.5], [0, 1]);
  Object.assign(comparison.appraisals[1], { kind: "engine", name: "Calculated mix" });
  expect(verdicts(comparison)).toEqual([
    "Beside the calculated mix, the recommendation suits Sam better.",
  ]);
  expect(JSON.stringify(comparisonRows(comparison))).not.toMatch(/at least|worth/i);
});

function why(held, findings = {}) {
  const assets = held.map(([name, assetClass]) => ({ name, assetClass }));
  return whyThisMix({
    origin: "survey",
    weights: held.map(([, , weight]) => weight),
    findings: {
      people: [{ ...person(), answerSteps: [] }],
      capacity: "free",
      constraints: {},
      ...findings,
    },
    scenarioSet: {
      assets,
      market: { assets: assets.map(({ name }) => name), returns: [held.map(() => 0)] },
      horizonMonths: 12,
      constraints: {},
    },
  });
}

test("each class is given its purpose, and the limit that was reached is named", () => {
  const held = [
    ["US", "stocks", 0.3],
    ["Europe", "stocks", 0.25],
    ["Gilts", "bonds", 0.35],
    ["Gold", "commodities", 0.1],
    ["Cash", "cash", 0],
  ];
  const groups = [{ name: "Commodities", assets: ["Gold"], min: 0, max: 0.1 }];
  expect(why(held, { constraints: { groups } })).toEqual([
    "The stocks (55%) are there for growth and the bonds (35%) to steady the mix.",
    "The gold (10%) spreads the risk, since it does not always move with the rest.",
    "It keeps to your advisor's limit of at most 10% in commodities.",
    "Your choices set how much risk it takes.",
  ]);
  const dates = { binds: true };
  expect(why(held, { capacity: "binds", dates }).at(-1)).toContain("how soon you will need");
});

test("a cap that many stocks reach is named once", () => {
  const held = Array.from({ length: 20 }, (_, i) => [`S${i}`, "other", 0.05]);
  expect(why(held, { constraints: { max: 0.05 } })).toEqual([
    "The investments (100%) are there for growth.",
    expect.stringContaining("at most 5% in each of 20 investments"),
    "Your choices set how much risk it takes.",
  ]);
});

test("the worst scenario is not named beside a fall that happened, which can be deeper", () => {
  const result = resultView(recommended([person()], { weights: [1, 0] }), "one");
  expect(outcomeRange(result).extremes).toContain("a loss of $60,000");
  const { extremes } = outcomeRange({ ...result, falls: { worst: { depth: 0.5 } } });
  expect(extremes).toBe("The chance of ending with a loss is about 30 in 100.");
});

test("a couple's mix is called a compromise, and never what each one's choices set", () => {
  const why = whyThisMix(recommended([person(), person({ sessionId: "two" })]));
  expect(why.at(-1)).toContain("a compromise between the two of you");
});

test("a long mix is summed by class, to exactly 100% and the whole amount", () => {
  const assets = ["stocks", "bonds", "stocks", "cash"].map((assetClass) => ({ assetClass }));
  const weights = [0.2, 0.456, 0.134, 0.21];
  const lines = allocationLines(["A", "B", "C", "Cash"], weights, 1000);
  expect(classLines(assets, weights, lines)).toMatchObject([
    { asset: "Stocks", share: 0.33, amount: 334, colour: lines[0].colour },
    { asset: "Bonds", share: 0.46, amount: 456 },
    { asset: "Cash and bills", share: 0.21, amount: 210 },
  ]);
});

test("fees that were never entered do not read as none", () => {
  const feesRow = (fees) => {
    const comparison = compared([0.5, 0.5], [0, 1]);
    comparison.appraisals.forEach((appraisal, k) => (appraisal.fees = fees[k]));
    return comparisonRows(comparison).find(({ label }) => label === "Fees a year").cells;
  };
  expect(feesRow([0, 0])).toEqual(["Not stated", "Not stated"]);
  expect(feesRow([120, 0])).toEqual(["$120", "$0"]);
});

test("spending cash is not called a sale", () => {
  const trades = [
    { asset: "Cash", change: -100, gain: 0 },
    { asset: "Stocks", change: 100, gain: null },
  ];
  expect(describeGain({ trades, gain: 0, soldWithoutCost: 0 }, "USD")).toBeNull();
});

test("the advisor hears of thin emergency savings, and of a currency that differs", () => {
  const titles = (emergencySavings, currency) => {
    const { scenarioSet, ...recommendation } = recommended([person({ emergencySavings })]);
    const inDollars = { ...scenarioSet, origin: { ...scenarioSet.origin, currency: "USD" } };
    const notes = sessionNotes({ ...recommendation, scenarioSet: inDollars, currency }, ["Sam"]);
    return notes.map(({ title }) => title);
  };
  expect(titles("3_to_6_months", "USD")).toEqual([]);
  expect(titles("under_3_months", "USD")).toEqual(["Little saved for emergencies"]);
  expect(titles("3_to_6_months", "GBP")).toEqual(["The currencies differ"]);
});
