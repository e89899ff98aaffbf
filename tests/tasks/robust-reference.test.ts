import { brokenConstraints } from "@/lib/portfolio/rules";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { expectClose, referenceCases } from "../support/reference";

test.each(referenceCases("robust"))("reference case $line", ({ problem, expected }) => {
  const reply = solveProblem(problem);
  expectClose(reply, expected, 1e-6 * problem.amount);
  expect(brokenConstraints(problem.market, problem.constraints ?? {}, reply.weights)).toEqual([]);
});

// The printed programs are slow, and the property tests compare them on further problems.
test.each(referenceCases("robust").filter(({ problem }) => problem.answers.length <= 7))(
  "reference case $line, as printed",
  ({ problem, expected }) => {
    expectClose(
      solveProblem({ ...problem, formulation: "paper" }),
      expected,
      1e-6 * problem.amount,
    );
  },
);
