import { portfolioPayoff } from "@/lib/portfolio/market";
import { allocate } from "@/lib/robust/allocate";
import { calibrate } from "@/lib/robust/calibrate";
import { bestCase, explainWorstCase } from "@/lib/robust/value";
import { ENGINE_VERSION } from "@/lib/robust/version";
import type { RobustProblem, RobustReply } from "./schemas";

export function solveRobust(problem: RobustProblem): RobustReply {
  const { amount, market, constraints } = problem;
  const calibration = calibrate(problem);
  const { weights, certaintyEquivalent, restsOn, tailLimitBinds } = problem.weights
    ? {
        weights: problem.weights,
        ...explainWorstCase(portfolioPayoff(market, problem.weights, amount), calibration),
        tailLimitBinds: false,
      }
    : allocate(market, constraints, calibration);
  return {
    weights,
    certaintyEquivalent,
    bestCaseCertaintyEquivalent: bestCase(portfolioPayoff(market, weights, amount), calibration),
    inconsistency: calibration.inconsistency,
    answerValues: calibration.answerValues,
    restsOn,
    tailLimitBinds,
    engineVersion: ENGINE_VERSION,
  };
}
