import type { Lottery } from "@/lib/exact-survey/plan";
import { countAsked, countsTowardsLength } from "@/lib/elicitation/progress";
import type { Option, Question, Step } from "@/lib/elicitation/question";
import { spokenFigure } from "@/lib/format/money";
import type { Vector } from "@/lib/risk/vector";
import { atBestMix, atLongRunLevel } from "./aims";
import { chanceCareless, formBelief, type Belief } from "./belief";
import { sidesOf } from "./checks";
import { chooserFor, type Chooser, type SureRange } from "./choose-question";
import { lotteryPool, type Offer, type PoolLottery, type Stake } from "./lotteries";
import { QUESTION_RULES } from "./question-rules";
import type { Sitting } from "./sitting";

interface SurveyState extends Sitting, Stake {
  scaleInvariant: boolean;
  /** The fewest choices before the survey may stop, and the most that it asks. */
  leastLength: number;
  length: number;
}

/** Only the first model looks at the market, through the appraisals of its candidate portfolios. */
export type ProfileSurvey = SurveyState &
  ({ model: 1; candidates: readonly Vector[] } | { model: 2 });

/** Over a year. More answers could gain no more than this, so they would not change the advice. */
const SETTLED_REGRET = 2e-4;
/** In points of level. The words halve the doubt in the choices, so without them the survey asks on. */
const SETTLED_DOUBT = { withWords: 14, without: 4 };
const LEAST_AFTER_CHANGE = 10;
const DOUBT_OF_CARE = 0.06;

function isSameLottery(one: Option, other: Option): boolean {
  if ("sure" in one || "sure" in other) return false;
  const isSame = (a: number[], b: number[]): boolean =>
    a.length === b.length && a.every((x, k) => x === b[k]);
  return isSame(one.outcomes, other.outcomes) && isSame(one.probabilities, other.probabilities);
}

function wasShown(lottery: Option, steps: readonly Step[]): boolean {
  return steps.some(({ question }) =>
    question.options.some((side) => isSameLottery(side, lottery)),
  );
}

function suresIn({ amount, horizonMonths, model }: ProfileSurvey): SureRange {
  const [least, most] = QUESTION_RULES[model].sures.map((yearly) =>
    spokenFigure(amount * ((1 + yearly) ** (horizonMonths / 12) - 1)),
  );
  return { least, most };
}

function dueCheck(
  survey: ProfileSurvey,
  belief: Belief,
  asked: number,
): [Option, Option] | undefined {
  const rules = QUESTION_RULES[survey.model];
  const isInDoubt = asked >= rules.lateChecksAfter && chanceCareless(belief) > DOUBT_OF_CARE;
  if (!isInDoubt && !rules.routineChecksAfter.includes(asked)) return undefined;
  return rules.checks
    .map((check) => sidesOf(check, survey, suresIn(survey).most))
    .find((sides) => !sides.some((side) => wasShown(side, survey.steps)));
}

function freshLotteries(survey: ProfileSurvey, asked: number): PoolLottery[] {
  const { steps } = survey;
  const { shapes, isVaried, plainAt } = QUESTION_RULES[survey.model];
  const last = steps.at(-1)?.question.options.find((side) => "outcomes" in side);
  const isLikeLast = ({ outcomes, probabilities }: Lottery): boolean =>
    last?.outcomes[0] === outcomes[0] || last?.probabilities.join() === probabilities.join();
  const size = plainAt.includes(asked) ? 2 : 3;
  return lotteryPool(survey, shapes).filter(
    ({ lottery }) =>
      lottery.outcomes.length === size &&
      !wasShown(lottery, steps) &&
      !(isVaried && isLikeLast(lottery)),
  );
}

function isSettled(survey: ProfileSurvey, belief: Belief, { doubt }: Chooser): boolean {
  if (survey.model === 1) return doubt < (SETTLED_REGRET * survey.horizonMonths) / 12;
  const hasWords = Object.keys(survey.words ?? {}).length > 2;
  const enough = SETTLED_DOUBT[hasWords ? "withWords" : "without"];
  return doubt < enough && chanceCareless(belief) <= DOUBT_OF_CARE;
}

/** The Thue–Morse sequence keeps the sure amount as often first as second, with no rhythm to fall into. */
function arranged({ lottery, sure }: Offer, asked: number): [Option, Option] {
  const isOdd = asked.toString(2).replaceAll("0", "").length % 2 === 1;
  return isOdd ? [{ sure }, lottery] : [lottery, { sure }];
}

/** The standard survey's next question, or null once it is over. The same state gives the same question. */
export function nextProfileQuestion(survey: ProfileSurvey): Question | null {
  const { steps, amount } = survey;
  const asked = countAsked(steps);
  if (asked >= survey.length) return null;

  const belief = formBelief(survey, survey.scaleInvariant);
  const aim = survey.model === 1 ? atBestMix(survey.candidates) : atLongRunLevel;
  const chooser = chooserFor(belief, aim);
  const decided = steps.filter((step) => countsTowardsLength(step) && step.choice !== "unsure");
  // A review ends once its answers have made a change less likely than it was before them.
  const isConfirmed = decided.length > 0 && (belief.changed ?? 1) < belief.model.changeHazard;
  // One that suspects a change has the earlier answers in its belief, and only seems settled.
  const mayStop = survey.model === 1 || !survey.earlier || asked >= LEAST_AFTER_CHANGE;
  if (
    asked >= survey.leastLength &&
    (isConfirmed || (mayStop && isSettled(survey, belief, chooser)))
  )
    return null;

  const check = dueCheck(survey, belief, asked);
  if (check) return { purpose: "locate", options: check };
  const pool = freshLotteries(survey, asked);
  if (pool.length === 0) return null;
  return {
    purpose: "locate",
    options: arranged(chooser.bestOffer(pool, amount, suresIn(survey)), asked),
  };
}
