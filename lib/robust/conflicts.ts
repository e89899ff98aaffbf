import type { Payoff } from "@/lib/risk/payoff";
import { dot, minus, sum, term } from "@/lib/solver/expression";
import { withProgram } from "@/lib/solver/program";
import { addAnswers, AGREEMENT, minimiseAtLeastEpsilon } from "./answer-rows";
import type { Preferences } from "./preferences";

export { seeksRisk } from "./risk-seeking";

const MOST_ROUNDS = 200;

/** Whether every measure that fits the answers finds `preferred` at least as good as `over`. */
export function isImplied(preferences: Preferences, preferred: Payoff, over: Payoff): boolean {
  return withProgram((program) => {
    const { measures, epsilon } = addAnswers(program, preferences, [preferred, over]);
    const lead = minus(measures.worth(preferred), measures.worth(over));
    return minimiseAtLeastEpsilon(program, epsilon, lead).objective >= -AGREEMENT;
  });
}

/** The indices of a smallest set of answers without which the rest agree. Empty if all agree. */
export function findConflicts(preferences: Preferences): number[] {
  return withProgram((program) => {
    const { epsilon, comparisons } = addAnswers(program, preferences);
    const clashWithout = (dropped: ReadonlySet<number>): number[] => {
      for (const { answer, row } of comparisons) {
        program.setRowBounds(row, dropped.has(answer) ? -Infinity : 0, Infinity);
      }
      const solution = program.minimise(term(1, epsilon));
      if (solution.objective <= AGREEMENT) return [];
      const binding = comparisons.filter(({ row }) => solution.dual(row) > 1e-9);
      return [...new Set(binding.map(({ answer }) => answer))];
    };
    const clashes: number[][] = [];
    let dropped = new Set<number>();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const known = clashes.length;
      for (let clash = clashWithout(dropped); clash.length > 0; clash = clashWithout(dropped)) {
        clashes.push(clash);
        dropped.add(Math.max(...clash));
      }
      if (clashes.length === known) break;
      dropped = smallestCover(clashes, preferences.answers.length);
    }
    return [...dropped].sort((a, b) => a - b);
  });
}

function smallestCover(clashes: number[][], count: number): Set<number> {
  return withProgram((program) => {
    const drop = Array.from({ length: count }, () => program.binary());
    for (const clash of clashes) program.atLeast(sum(clash.map((answer) => drop[answer])), 1);
    const solution = program.minimise(
      dot(
        drop.map(() => 1),
        drop,
      ),
    );
    return new Set(
      drop.flatMap((variable, answer) => (solution.value(variable) > 0.5 ? [answer] : [])),
    );
  });
}
