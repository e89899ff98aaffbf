import { termsSchema } from "@/lib/inputs/plans";
import { cashFlowsOf } from "@/lib/planning/cash-flows";
import { faultyDates } from "@/lib/planning/dates";
import { forecast } from "@/lib/planning/forecast";
import { flowsIn } from "@/lib/planning/schedule";
import { aged } from "@/lib/planning/terms";
import { answerOf, describeLever } from "@/lib/presentation/plan";

const GOAL = { kind: "retirement", at: 62, monthlySaving: 100, monthlyIncome: 5000, until: 68 };
const PARTNER = { age: 61, at: 63, monthlySaving: 200, pension: 2000, pensionFrom: 67 };
const termsOf = (more = {}) => ({
  ...termsSchema.parse({ age: 58, goal: GOAL, partner: PARTNER, inflation: 0, fee: 0, ...more }),
  year: 2030,
  names: ["Sam", "Alex"],
});

test("each partner retires, and draws their pension, at their own age", () => {
  const { flows, years } = cashFlowsOf(
    termsOf({ pension: 1000, pensionFrom: 66, monthlyPay: 3000 }),
    0,
  );
  // Alex retires in 2 years and Sam in 4. Alex's pension starts in 6, and Sam's in 8.
  expect(Array.from({ length: years }, (_, k) => flowsIn(flows, k + 1).monthly)).toEqual([
    300, 300, -1900, -1900, -5000, -5000, -3000, -3000, -2000, -2000,
  ]);
});

test("the levers move both retirements, and the sentences say whose age is meant", () => {
  const terms = termsOf();
  const cash = { level: 1, weights: [1], loss: 0 };
  const history = { returns: [[0]], periodsPerYear: 1 };
  const { levers, prospects } = forecast({
    terms,
    amount: 300_000,
    history,
    mixes: [cash],
    efficient: [cash],
  });
  // 300,000 + 9,600 saved + 96,000 of pension, against 8 years × 60,000: 74,400 short.
  expect(levers.map((lever) => describeLever(lever, { terms, currency: "USD" }))).toEqual([
    { change: "Save $1,600 a month more", result: "$1,900 a month in all" },
    { change: "Spend $780 a month less", result: "$4,220 a month" },
    { change: "Wait 2 years longer", result: "Sam retires at age 64, and Alex retires at age 65" },
  ]);
  expect(answerOf(terms, prospects[0], "USD")).toMatchObject({
    sentence: expect.stringContaining(
      "from the year Alex is 63, pensions included, lasts to the year Sam is 68",
    ),
    poorCase: expect.stringContaining("runs out by the year Sam is 66"),
  });
});

const faults = (terms, saved?) => faultyDates(terms, saved).map(({ path }) => path.join("."));

test.each([
  [{ age: 52, goal: { ...GOAL, at: 40 } }, "goal.at"],
  [{ goal: { ...GOAL, at: 2029 } }, "goal.at"],
  [{ partner: { ...PARTNER, at: 60 } }, "partner.at"],
  [{ partner: { ...PARTNER, at: 71 } }, "partner.at"],
  [{ partner: { ...PARTNER, at: undefined } }, "partner.at"],
  [{ partner: { ...PARTNER, pensionFrom: 71 } }, "partner.pensionFrom"],
  [{ pension: 1, pensionFrom: 1960 }, "pensionFrom"],
])("a date that cannot be is refused %#", (fields, path) => {
  expect(faults(termsOf(fields))).toEqual([path]);
});

test("a date that time has overtaken may stay, but no other may join it", () => {
  const saved = termsOf({ flows: [{ kind: "expense", amount: 1, from: 59 }] });
  const later = aged(saved, 3);
  expect(faults(later)).toEqual(["partner.at", "flows.0.from"]);
  expect(faults(later, later)).toEqual([]);
  expect(faults({ ...later, goal: { ...GOAL, at: 60 } }, later)).toEqual(["goal.at"]);
  expect(faults(later, saved)).toHaveLength(2);
});
