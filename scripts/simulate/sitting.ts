import { advise as adviseOn, type Situation } from "@/lib/advice/advise";
import type { Closing } from "@/lib/advice/closing";
import { findClosingOffers } from "@/lib/advice/closing-mixes";
import type { Draft, Responses } from "@/lib/advice/recommendation";
import { SELF_DESCRIPTIONS, SELF_TOPICS, wordsOf } from "@/lib/advice/self-description";
import { STANDARD_LENGTHS, type Lengths } from "@/lib/advice/survey-design";
import type { Step } from "@/lib/elicitation/question";
import type { Scenarios } from "@/lib/market/scenarios";
import { DEFAULT_MIN_POSITION } from "@/lib/portfolio/min-position";
import { aversionPath, type AversionPath } from "@/lib/profile/aversion-path";
import { nextProfileQuestion } from "@/lib/profile/next-question";
import { asReturns, type Sitting } from "@/lib/profile/sitting";
import type { Chooser } from "./unsteady";

export const AMOUNT = 250_000;
const STAKE = { amount: AMOUNT, currency: "USD" };
const ORIGIN = { marketId: "", name: "", version: 1, source: "", currency: null, assumptions: [] };

/** Money that is needed in over ten years, from a client who can bear any loss. */
export interface Setting extends Situation, Pick<Scenarios, "market" | "constraints"> {
  term: { path: AversionPath; yearsInvested: number };
}

export function settingOf(
  { market, constraints, assets }: Pick<Scenarios, "market" | "constraints" | "assets">,
  horizonMonths = 12,
): Setting {
  const periods = market.returns.map(() => ({ from: "", to: "" }));
  const set = { id: "", market, constraints, assets, periods, warnings: [], horizonMonths };
  return {
    market,
    constraints,
    set: { ...set, origin: ORIGIN },
    amount: AMOUNT,
    bounds: [],
    terms: [],
    minPosition: DEFAULT_MIN_POSITION,
    modelsOnly: false,
    models: [],
    term: { path: aversionPath(set), yearsInvested: Infinity },
  };
}

/** A person with no choices yet. `replies` has a place from 0 to 3 for each self-description that they give. */
export function personWho(replies: number[] = []): Responses {
  const given = replies.map((place, k) => {
    const topic = SELF_TOPICS[k];
    const shown = { topic, ...SELF_DESCRIPTIONS[topic](STAKE) };
    return { shown, reply: shown.replies[place].id };
  });
  const opening = { replies: given };
  return { survey: "standard", model: 2, sessionId: "", opening, steps: [], medianSeconds: null };
}

/** The standard survey's choices, as the app gives them. */
export function takeSurvey(
  { set }: Setting,
  takesFirst: Chooser,
  terms: Partial<Lengths & Omit<Sitting, "steps" | "model">> = {},
): Step[] {
  const steps: Step[] = [];
  const { horizonMonths } = set;
  const state = { ...STANDARD_LENGTHS, amount: AMOUNT, horizonMonths, scaleInvariant: false };
  const survey = { ...state, model: 2 as const, steps, ...terms };
  for (let question; (question = nextProfileQuestion(survey));) {
    const [first, second] = question.options.map((option) => asReturns(option, survey.amount));
    steps.push({ question, choice: takesFirst(first, second) ? "first" : "second" });
  }
  return steps;
}

export function sit(setting: Setting, takesFirst: Chooser, replies: number[] = []): Responses {
  const person = personWho(replies);
  return { ...person, steps: takeSurvey(setting, takesFirst, { words: wordsOf(person) }) };
}

/** The closing check, answered by setting each mix against the best so far. */
export function pickAMix(
  setting: Setting,
  person: Responses,
  takesFirst: Chooser,
): Closing | undefined {
  const offers = findClosingOffers({ ...setting, person });
  if (offers.length === 0) return undefined;
  const { mix, aversion } = offers.reduce((best, other) => {
    const [first, second] = [best, other].map((each) => asReturns(each.mix.option, AMOUNT));
    return takesFirst(first, second) ? best : other;
  });
  return { mixes: offers.map((each) => each.mix), pick: mix.kind, aversion };
}

/** The app's recommendation. */
export function advise(setting: Setting, person: Responses): Draft {
  return adviseOn({ ...setting, from: "survey", people: [person], wanted: { kind: "best" } });
}
