import type { Attitude } from "@/lib/elicitation/attitudes";
import { nextQuestion } from "@/lib/exact-survey/next-question";
import type { SurveyPlan } from "@/lib/exact-survey/plan";
import type { SurveySetting } from "@/lib/exact-survey/prepare-survey";
import type { Question, Step } from "@/lib/elicitation/question";
import { standingAnswers, statesOf, toPayoff } from "@/lib/exact-survey/standing-answers";
import { portfolioReturns } from "@/lib/portfolio/market";
import { payoffDistribution, type Payoff } from "@/lib/risk/payoff";
import type { Answer } from "@/lib/robust/preferences";
import { planFor, solveQuestion } from "@/lib/tasks/question";
import type { Random } from "../support/random";
import { randomWeights } from "../support/synthetic";

export interface Interview extends SurveySetting {
  amount: number;
  length: number;
}

/** Whether a simulated client takes the first of two payoffs. */
export type Respondent = (first: Payoff, second: Payoff) => boolean;

/** `noise` is the scale of logistic noise on the difference in worth, as a return. */
export function respondent(
  attitude: Attitude,
  amount: number,
  blur?: { noise: number; random: Random },
): Respondent {
  const worth = (payoff: Payoff): number => {
    const { outcomes, probabilities } = payoffDistribution(payoff);
    return attitude({ outcomes: outcomes.map((outcome) => outcome / amount), probabilities });
  };
  return (first, second) => {
    const lead = worth(first) - worth(second);
    return blur ? blur.random.uniform() < 1 / (1 + Math.exp(-lead / blur.noise)) : lead >= 0;
  };
}

function answerTo([first, second]: [Payoff, Payoff], takesFirst: Respondent): Answer {
  return takesFirst(first, second)
    ? { preferred: first, over: second }
    : { preferred: second, over: first };
}

/** The survey as `ballast solve` gives it: nothing is asked twice, and every answer stands. */
export function askByTask(interview: Interview, takesFirst: Respondent): Answer[] {
  const answers: Answer[] = [];
  for (;;) {
    const reply = solveQuestion({ ...interview, task: "question", formulation: "fast", answers });
    if ("done" in reply) return answers;
    answers.push(answerTo(reply.options, takesFirst));
  }
}

export function stepOf(question: Question, plan: SurveyPlan, takesFirst: Respondent): Step {
  const [first, second] = question.options.map((option) => toPayoff(option, statesOf(plan)));
  return { question, choice: takesFirst(first, second) ? "first" : "second" };
}

/** The survey as the app gives it, with its repeat and its revisits. */
export function historyInApp(
  plan: SurveyPlan,
  { amount, length }: Pick<Interview, "amount" | "length">,
  takesFirst: Respondent,
  before: readonly Step[] = [],
): Step[] {
  const history = [...before];
  for (;;) {
    const question = nextQuestion({ plan, amount, history, length });
    if (!question) return history;
    history.push(stepOf(question, plan, takesFirst));
  }
}

export function askInApp(interview: Interview, takesFirst: Respondent): Answer[] {
  const history = historyInApp(planFor(interview), interview, takesFirst);
  return standingAnswers(history, interview.market).map(({ answer }) => answer);
}

/** Six random scenarios of a random portfolio, against a sure amount between their worst and mean. */
export function askAtRandom(
  { market, amount, length }: Interview,
  takesFirst: Respondent,
  random: Random,
): Answer[] {
  const count = market.returns.length;
  return Array.from({ length }, () => {
    const returns = portfolioReturns(market, randomWeights(random, market.assets.length));
    const outcomes = Array.from({ length: 6 }, () => amount * returns[random.index(count)]);
    const average = outcomes.reduce((sum, outcome) => sum + outcome) / outcomes.length;
    const sure = random.uniform(Math.min(...outcomes), average);
    return answerTo([{ outcomes }, { sure }], takesFirst);
  });
}
