import { dot, plus, sum, term } from "@/lib/solver/expression";
import { withProgram } from "@/lib/solver/program";

test("solves a small program and merges repeated variables", () => {
  withProgram((program) => {
    const [x, y] = program.variables(2);
    const row = program.atMost(plus(sum([x, y]), term(1, y)), 40);
    program.atMost(dot([2, 1], [x, y]), 50);
    const solution = program.maximise(dot([30, 50], [x, y]));
    expect(solution.objective).toBeCloseTo(1100);
    expect(solution.values([x, y])).toEqual([expect.closeTo(20), expect.closeTo(10)]);
    expect(solution.dual(row)).toBeCloseTo(70 / 3);
  });
});

test("adds lazy rows until none is violated", () => {
  withProgram((program) => {
    const x = program.variable({ upper: 10 });
    program.lazily((solution) => {
      if (solution.value(x) > 7) program.atMost(term(1, x), solution.value(x) - 1);
    });
    expect(program.maximise(term(1, x)).objective).toBe(7);
  });
});

test("reports rows that cannot hold together", () => {
  withProgram((program) => {
    const x = program.variable({ upper: 1 });
    program.atLeast(term(1, x), 2);
    expect(() => program.minimise(term(1, x))).toThrow("cannot all hold");
  });
});
