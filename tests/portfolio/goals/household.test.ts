import { findCompromise } from "@/lib/portfolio/goals/compromise";
import { householdRequest } from "@/lib/portfolio/goals/household";
import { allocate } from "@/lib/robust/allocate";
import { calibrate } from "@/lib/robust/calibrate";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { AMOUNT, TOLERANCE } from "../../robust/support";
import { expectClose } from "../../support/reference";
import { expectPermitted, returnsOf, STOCKS_BONDS_CASH as market } from "../support";

const money = { amount: AMOUNT, market, constraints: {} };

function partner(name, weights, sure) {
  const outcomes = returnsOf(market, weights).map((value) => AMOUNT * value);
  return { name, axioms: DEFAULT_AXIOMS, answers: [{ preferred: { outcomes }, over: { sure } }] };
}

const bold = partner("Ann", [1, 0, 0], 7000);
const careful = partner("Ben", [0.2, 0.5, 0.3], 3000);

test("each partner's own portfolio is the one they would be given alone, and both give something up", () => {
  const { criteria } = findCompromise(householdRequest(money, [bold, careful]));
  [bold, careful].forEach((each, i) => {
    const alone = allocate(market, {}, calibrate({ amount: AMOUNT, ...each }));
    expectClose(criteria[i].ownWeights, alone.weights);
    expectClose(-criteria[i].range.best, alone.certaintyEquivalent, TOLERANCE);
    expect(criteria[i].givesUp).toBeGreaterThan(100);
  });
});

test("both partners' limits on loss hold, everywhere on the trade-off curve", () => {
  const limits = [
    { level: 0.2, loss: 0.1 },
    { level: 0.4, loss: 0.03 },
  ];
  const partners = [bold, careful].map((each, i) => ({ ...each, maxTailLoss: limits[i] }));
  const result = findCompromise(householdRequest(money, partners));
  for (const { weights } of [result, ...result.tradeOff]) {
    for (const maxTailLoss of limits)
      expectPermitted({ market, constraints: { maxTailLoss } }, weights);
  }
});

test("a limit that no portfolio keeps is named as a constraint, not as a veto", () => {
  const strict = { ...careful, maxTailLoss: { level: 0.2, loss: -0.05 } };
  expect(() => findCompromise(householdRequest(money, [bold, strict]))).toThrow(
    "the average loss in the worst 20% of scenarios must be at most -5%",
  );
});
