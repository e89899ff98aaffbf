import { pessimism } from "@/lib/portfolio/pessimism";
import { describePessimism } from "@/lib/presentation/opinions";
import { allocate } from "@/lib/robust/allocate";
import { calibrate } from "@/lib/robust/calibrate";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { AMOUNT, expectation, forAllDraws, randomProblem, times } from "../robust/support";
import { expectClose } from "../support/reference";
import { HARD_MARKETS, STOCKS_BONDS_CASH } from "./support";

const TEN_YEARS = { assets: ["Fund"], returns: times(10, (k) => [(k - 3) / 20]) };

function pessimismOf(market, answers, constraints = {}, axioms = DEFAULT_AXIOMS) {
  const calibration = calibrate({ amount: AMOUNT, axioms, answers });
  return pessimism(market, allocate(market, constraints, calibration));
}

/** Indifference between a sure loss and a 1 in 10 chance of a larger one fixes the weight on that tenth. */
const insuring = (share) => ({
  preferred: { outcomes: [-AMOUNT, 0], probabilities: [0.1, 0.9] },
  over: { sure: -share * AMOUNT },
  indifferent: true,
});

test("a client who pays 25% to insure a 10% chance weighs it three times as heavily as the rest", () => {
  const market = { assets: ["Fund"], returns: [[0.1], [-0.4]], probabilities: [0.9, 0.1] };
  const found = pessimismOf(market, [insuring(0.25)]);
  expectClose(found, { worstTenthWeight: 0.25, timesTheRest: 0.25 / 0.1 / (0.75 / 0.9) });
  expect(describePessimism(found)).toBe(
    "Read cautiously, these answers weigh the worst year in ten 3 times as heavily as the rest.",
  );
});

test("with no answers, only the worst scenario counts", () => {
  const found = pessimismOf(TEN_YEARS, []);
  expectClose(found.curve[5], { share: 0.05, weight: 0.5 });
  expect(describePessimism(found, "month")).toContain("by the worst month in ten alone");
});

test("a client who values a gamble at its mean lies on the diagonal", () => {
  const outcomes = TEN_YEARS.returns.map(([value]) => 2 * value * AMOUNT);
  const found = pessimismOf(TEN_YEARS, [
    { preferred: { outcomes }, over: { sure: expectation(outcomes) } },
  ]);
  for (const { share, weight } of found.curve) expect(weight).toBeCloseTo(share, 6);
  expect(describePessimism(found)).toContain("about as heavily as the rest");
});

test("a portfolio of cash says only that no risk is worth taking", () => {
  expect(describePessimism(pessimismOf(STOCKS_BONDS_CASH, []))).toContain(
    "no risk is worth taking",
  );
});

function expectConcave({ curve }) {
  expect([curve[0], curve.at(-1)]).toEqual([
    { share: 0, weight: 0 },
    { share: 1, weight: 1 },
  ]);
  const rises = curve.slice(1).map(({ weight }, k) => weight - curve[k].weight);
  expect(rises.filter((rise, k) => !(rise > -1e-7 && rise < (rises[k - 1] ?? 1) + 1e-7))).toEqual(
    [],
  );
}

test("the curve rises from 0 to 1, ever more slowly", () => {
  forAllDraws(80, (random) => {
    const axioms = { lawInvariant: true, scaleInvariant: random.uniform() < 0.5 };
    const { market, answers, constraints } = randomProblem(random, axioms).problem;
    expectConcave(pessimismOf(market, answers, constraints, axioms));
  });
});

test.each(HARD_MARKETS)("%s", (_, market) => expectConcave(pessimismOf(market, [insuring(0.25)])));
