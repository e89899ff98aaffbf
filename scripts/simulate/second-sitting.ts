import type { Option, Step } from "@/lib/elicitation/question";
import { chanceOfFirst, formBelief } from "@/lib/profile/belief";
import { CURRENT_MODEL } from "@/lib/profile/model";
import { asReturns } from "@/lib/profile/sitting";
import { total } from "@/lib/risk/vector";
import { readRows } from "./people";
import { average, type Row } from "./table";

/** The study's stakes reach about 1,000. On this amount they are as wide as the survey's lotteries. */
const AMOUNT = 2500;

const numbers = (cell: string): number[] => cell.split(";").map(Number);

function stepOf(row: Record<string, string>): Step {
  const side = (name: string): Option => ({
    outcomes: numbers(row[`${name}_outcomes`]),
    probabilities: numbers(row[`${name}_probs`]),
  });
  return {
    question: { purpose: "locate", options: [side("a"), side("b")] },
    choice: row.chose_b === "1" ? "second" : "first",
  };
}

/** How well a belief formed at a real person's first sitting predicts their second. */
export function predictSecondSitting(file: string): Row[] {
  const rows = readRows(file);
  const subjects = [...new Set(rows.map(({ subject }) => subject))];
  const sitting = (subject: string, session: string): Step[] =>
    rows.filter((row) => row.subject === subject && row.session === session).map(stepOf);
  const beliefs = subjects.map((subject) =>
    formBelief({ model: CURRENT_MODEL, steps: sitting(subject, "1"), amount: AMOUNT }),
  );
  // The average client: everybody's first sitting, in equal shares.
  const everybody = {
    ...beliefs[0],
    weights: beliefs[0].weights.map((row, n) =>
      row.map((_, k) => total(beliefs.map(({ weights }) => weights[n][k])) / beliefs.length),
    ),
  };
  const scores = subjects.map((subject, k) =>
    [beliefs[k], everybody].map((belief) => {
      const chances = sitting(subject, "2").map(({ question, choice }) => {
        const [first, second] = question.options.map((option) => asReturns(option, AMOUNT));
        const chance = chanceOfFirst(belief, first, second);
        return choice === "first" ? chance : 1 - chance;
      });
      return {
        right: average(chances.map((chance) => Number(chance > 0.5))),
        loss: average(chances.map((chance) => -Math.log(chance))),
      };
    }),
  );
  const rowsFor = (name: string, k: number): Row[] => [
    [
      `${name}: choices predicted`,
      `${(100 * average(scores.map((each) => each[k].right))).toFixed(1)}%`,
    ],
    [`${name}: log loss`, average(scores.map((each) => each[k].loss)).toFixed(3)],
  ];
  const better = scores.filter(([own, other]) => own.loss < other.loss).length;
  return [
    ...rowsFor("Their own first sitting", 0),
    ...rowsFor("The average client", 1),
    ["People better predicted by their own", `${better} of ${subjects.length}`],
  ];
}
