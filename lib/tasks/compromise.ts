import { BallastError } from "@/lib/errors";
import { findCompromise } from "@/lib/portfolio/goals/compromise";
import type { Compromise } from "@/lib/portfolio/goals/types";
import type { CompromiseProblem } from "./compromise-schema";
import { assertWithinLimits } from "./limits";

export { compromiseProblemSchema } from "./compromise-schema";

export function solveCompromise(problem: CompromiseProblem): Compromise {
  problem.criteria.forEach(assertWithinLimits);
  const result = findCompromise(problem);
  if ("conflict" in result) throw new BallastError("infeasible", result.message);
  return result;
}
