import { solveProblem } from "@/lib/tasks/solve-problem";
import { expectPermitted, riskOf } from "../portfolio/support";
import { expectClose, referenceCases } from "../support/reference";

test.each(referenceCases("pessimistic"))("pessimistic, case $line", ({ problem, expected }) => {
  const reply = solveProblem(problem);
  expectClose(reply, expected);
  expectClose(riskOf(problem, reply.weights), expected.risk);
  expectPermitted({ constraints: {}, ...problem }, reply.weights);
});

test.each(referenceCases("measures"))("measures, case $line", ({ problem, expected }) => {
  expectClose(solveProblem(problem), expected, 1e-9);
});
