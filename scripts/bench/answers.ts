import { readFileSync } from "node:fs";
import { parse as parseCsv } from "csv-parse/sync";
import { exponential } from "@/lib/elicitation/attitudes";
import { parse } from "@/lib/parse";
import { toDistribution, type Distribution } from "@/lib/risk/distribution";
import type { Answer } from "@/lib/robust/preferences";
import { robustProblemSchema, solveRobust } from "@/lib/tasks/robust";
import { builtInMarket } from "../support/data";
import { seededRandom } from "../support/random";
import { formatSeconds, timed, type Benchmark } from "./benchmark";

/** The gambles pay from −100 to 100, which on this amount is a year of stocks. */
const AMOUNT = 400;

/** Each person's choices between gambles of two outcomes, from Rieskamp (2008). */
function readPeople(file: string): Answer[][] {
  const rows = parseCsv<Record<string, number>>(readFileSync(file), { columns: true, cast: true });
  if (rows[0]?.chose_b === undefined) throw new Error(`${file} has no column chose_b.`);
  const people = new Map<number, Answer[]>();
  for (const row of rows) {
    const [a, b] = ["a", "b"].map((side) => ({
      outcomes: [row[`${side}_x1`], row[`${side}_x2`]],
      probabilities: [row[`${side}_p1`], row[`${side}_p2`]],
    }));
    const answer = row.chose_b ? { preferred: b, over: a } : { preferred: a, over: b };
    people.set(row.subject, [...(people.get(row.subject) ?? []), answer]);
  }
  return [...people.values()];
}

/** Entropic clients whose choices are blurred enough to conflict. */
function simulatedPeople(): Answer[][] {
  const random = seededRandom(6);
  const gamble = (): Distribution => {
    const chance = (1 + random.index(99)) / 100;
    return toDistribution([random.index(201) - 100, random.index(201) - 100], [chance, 1 - chance]);
  };
  return Array.from({ length: 30 }, () => {
    const worth = exponential(random.uniform(1, 16) / AMOUNT);
    return Array.from({ length: 180 }, () => {
      const [a, b] = [gamble(), gamble()];
      return worth(a) + 10 * random.normal() > worth(b)
        ? { preferred: a, over: b }
        : { preferred: b, over: a };
    });
  });
}

export const answersBenchmark: Benchmark = {
  name: "answers",
  fileName: "rieskamp2008.csv",
  run(file) {
    const people = file ? readPeople(file) : simulatedPeople();
    const market = builtInMarket();
    const runs = people.map((answers) => {
      const problem = { task: "robust", amount: AMOUNT, market, answers };
      return timed(() => solveRobust(parse(robustProblemSchema, problem)));
    });
    const sound = runs.filter(
      ({ result }) =>
        result.certaintyEquivalent <= result.bestCaseCertaintyEquivalent + 1e-6 * AMOUNT,
    );
    const conflicted = runs.filter(({ result }) => result.inconsistency > 0);
    const times = runs.map(({ seconds }) => seconds).sort((a, b) => a - b);
    const [median, longest] = [times[times.length >> 1], times[times.length - 1]];
    return [
      {
        work: `${people.length} people with ${people[0].length} choices each, ${conflicted.length} of whom contradict themselves`,
        measured: `${sound.length} results: median ${formatSeconds(median)}, longest ${formatSeconds(longest)}`,
        target: "a result for each",
        met: sound.length === people.length,
      },
    ];
  },
};
