import { portfolioPayoff, portfolioReturns } from "@/lib/portfolio/market";
import { allocate } from "@/lib/robust/allocate";
import { calibrate } from "@/lib/robust/calibrate";
import { allocateAsPrinted, calibrateAsPrinted, printedSize } from "@/lib/robust/paper";
import { bestCase, explainWorstCase } from "@/lib/robust/value";
import { ENGINE_VERSION } from "@/lib/robust/version";
import { assertAtMost, LIMITS } from "./limits";
import type { RobustProblem, RobustReply } from "./schemas";

export function solveRobust(problem: RobustProblem): RobustReply {
  const { amount, market, constraints } = problem;
  const printed = problem.formulation === "paper" ? solveAsPrinted(problem) : undefined;
  const calibration = calibrate(problem);
  const allocation = problem.weights ? undefined : allocate(market, constraints, calibration);
  const weights = printed?.weights ?? allocation?.weights ?? problem.weights ?? [];
  const payoff = portfolioPayoff(market, weights, amount);
  const { certaintyEquivalent, restsOn } =
    allocation && !printed ? allocation : explainWorstCase(payoff, calibration);
  return {
    weights,
    certaintyEquivalent,
    bestCaseCertaintyEquivalent: bestCase(payoff, calibration),
    inconsistency: calibration.inconsistency,
    answerValues: calibration.answerValues,
    restsOn,
    tailLimitBinds: allocation?.tailLimitBinds ?? false,
    engineVersion: ENGINE_VERSION,
    ...printed,
  };
}

type PrintedReply = Pick<
  RobustReply,
  "weights" | "certaintyEquivalent" | "inconsistency" | "answerValues"
>;

/** The fields that the paper's programs give. The others always come from the fast form. */
function solveAsPrinted(problem: RobustProblem): PrintedReply {
  const { amount, market, weights: given } = problem;
  assertAtMost(
    printedSize(problem, market),
    LIMITS.printedCoefficients,
    'coefficients in the "paper" formulation',
  );
  const calibration = calibrateAsPrinted(problem, market.returns.length);
  // Given weights are valued as a market of one asset.
  const { weights, risk } = given
    ? allocateAsPrinted(
        {
          ...market,
          assets: ["given"],
          returns: portfolioReturns(market, given).map((value) => [value]),
        },
        {},
        calibration,
      )
    : allocateAsPrinted(market, problem.constraints, calibration);
  const { inconsistency, answerValues } = calibration;
  return {
    weights: given ?? weights,
    certaintyEquivalent: -risk * amount,
    inconsistency,
    answerValues,
  };
}
