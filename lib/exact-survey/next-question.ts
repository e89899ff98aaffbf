import { BallastError } from "@/lib/errors";
import { findConflicts } from "@/lib/robust/conflicts";
import { chooseComparison } from "./choose-comparison";
import { SURVEY_PLAN_VERSION, type SurveyPlan } from "./plan";
import { countAsked, countsTowardsLength, SHORTEST_WITH_REPEAT } from "@/lib/elicitation/progress";
import type { Question, Step } from "@/lib/elicitation/question";
import {
  firstAsked,
  repeatAgreed,
  standingAnswersOn,
  statesOf,
  toAnswer,
  type States,
} from "./standing-answers";

const MOST_REVISITS = 3;

export interface SurveyState {
  plan: SurveyPlan;
  amount: number;
  history: readonly Step[];
  /** How many new comparisons to ask at most. The repeat and any revisits come on top. */
  length: number;
}

/** The first comparison that the client decided, with its sides swapped. */
function repeat(history: readonly Step[]): Question | null {
  if (history.some(({ question }) => question.purpose === "repeat")) return null;
  const about = history.findIndex((step) => countsTowardsLength(step) && step.choice !== "unsure");
  if (about < 0 || countAsked(history.slice(about)) < SHORTEST_WITH_REPEAT - 1) return null;
  const [first, second] = history[about].question.options;
  return { purpose: "repeat", options: [second, first], about };
}

/** A comparison that the client answered both ways, or else one of the fewest that conflict. */
function revisit({ plan, amount, history }: SurveyState, states: States): Question | null {
  const revisited = history.flatMap(({ question }, step) =>
    question.purpose === "revisit" ? [firstAsked(history, step)] : [],
  );
  if (revisited.length >= MOST_REVISITS) return null;
  const standing = standingAnswersOn(history, states);
  const answers = standing.map(({ answer }) => answer);
  const wavered = history.flatMap((_, step) =>
    repeatAgreed(history, step) === false ? [firstAsked(history, step)] : [],
  );
  const conflicting = findConflicts({ amount, axioms: plan.axioms, answers }).map(
    (answer) => standing[answer].step,
  );
  // What an advisor entered is theirs to correct: it may not even fit the client's screen.
  const about = [...wavered, ...conflicting].find(
    (step) =>
      history[step].question.purpose !== "advisor" &&
      !revisited.includes(firstAsked(history, step)),
  );
  if (about === undefined) return null;
  return { purpose: "revisit", options: history[about].question.options, about };
}

/** The survey's next question, or null once it is over. The same state gives the same question. */
export function nextQuestion(state: SurveyState): Question | null {
  const { plan, amount, history, length } = state;
  if (plan.version !== SURVEY_PLAN_VERSION) {
    throw new BallastError(
      "conflict",
      "This survey was prepared by another version of Ballast. Prepare it again.",
    );
  }
  const states = statesOf(plan);
  const remaining = length - countAsked(history);
  const comparison = chooseComparison({
    plan,
    amount,
    states,
    answers: standingAnswersOn(history, states).map(({ answer }) => answer),
    evidence: history.flatMap((step) => toAnswer(step, states) ?? []),
    skipped: history.flatMap(({ question, choice }) =>
      choice === "unsure" ? [question.options] : [],
    ),
    remaining,
  });
  if (comparison?.purpose === "locate") return comparison;
  // Checks come before confirming, which is what settles the allocation.
  const check = length >= SHORTEST_WITH_REPEAT ? repeat(history) : null;
  return check ?? comparison ?? revisit(state, states);
}
