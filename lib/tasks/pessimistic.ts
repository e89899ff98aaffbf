import { bestMeanAtRisk, leastRisk, pessimisticFrontier } from "@/lib/portfolio/pessimistic";
import type { PessimisticProblem, PessimisticReply } from "./pessimistic-schema";

export { pessimisticProblemSchema } from "./pessimistic-schema";

export function solvePessimistic(problem: PessimisticProblem): PessimisticReply {
  const { maxRisk, points } = problem;
  const best = maxRisk === undefined ? leastRisk(problem) : bestMeanAtRisk(problem, maxRisk);
  return points === undefined ? best : { ...best, frontier: pessimisticFrontier(problem, points) };
}
