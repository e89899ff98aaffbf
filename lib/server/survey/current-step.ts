import { asGiven } from "@/lib/advice/facts";
import { axiomsOf, nextOpeningQuestion } from "@/lib/advice/opening";
import { progressOf } from "@/lib/advice/progress";
import { wordsOf } from "@/lib/advice/self-description";
import type { Question } from "@/lib/elicitation/question";
import { conventions } from "@/lib/locale/current";
import type { ComparisonStep, SurveyState, SurveyStep } from "@/lib/presentation/survey-state";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { loadShownFacts } from "@/lib/server/clients/facts";
import { carriedIn } from "@/lib/server/clients/sessions/carried";
import { putQuestion } from "@/lib/server/clients/sessions/change-session";
import {
  answeredByClient,
  historyOf,
  openedOf,
  openingOf,
  openQuestion,
  shownIn,
} from "@/lib/server/clients/sessions/history";
import { loadQuestionCache } from "@/lib/server/markets/question-cache";
import type { Session } from "@/lib/server/platform/database/generated/client";
import { compute } from "@/lib/server/platform/solver/pool";
import { closingOffers } from "./closing-mixes";
import type { Survey } from "./open-link";
import { resultStep } from "./result-step";

const ASKED_AGAIN: Partial<Record<Question["purpose"], ComparisonStep["askedAgain"]>> = {
  repeat: "check",
  revisit: "conflict",
};

export function isOpen({ status }: Pick<Session, "status">): boolean {
  return status === "invited" || status === "answering";
}

/** An answer that a result rests on cannot be taken back, nor can the terms that it was given on. */
export function canGoBack({ session, questions }: Survey): boolean {
  if (!isOpen(session) || !openingOf(session).circumstances) return false;
  const last = answeredByClient(questions).at(-1);
  if (last) return last.position > session.settledAt;
  return session.settledAt === 0 && historyOf(questions).length === 0;
}

export async function chooseNextQuestion({
  session,
  questions,
}: Pick<Survey, "session" | "questions">): Promise<Question | null> {
  const { firmId, scenarioSetId, amount, horizonMonths, leastLength, length } = session;
  const opened = openedOf(session);
  const axioms = axiomsOf(opened);
  const steps = historyOf(questions);
  const turn = { firmId, lane: "quick" } as const;
  if (session.survey === "exact") {
    const plan = await loadQuestionCache({ firmId, scenarioSetId, ...axioms });
    return compute("nextQuestion", { plan, amount, length, history: steps }, turn);
  }
  const { scaleInvariant } = axioms;
  const sitting = { steps, amount, earlier: opened.earlier, words: wordsOf(opened) };
  const state = { ...sitting, scaleInvariant, horizonMonths, leastLength, length };
  const { model = 1 } = opened;
  if (model !== 1) return compute("nextProfileQuestion", { ...state, model }, turn);
  const plan = await loadQuestionCache({ firmId, scenarioSetId, ...DEFAULT_AXIOMS });
  const candidates = plan.candidates.map(({ appraisal }) => appraisal);
  return compute("nextProfileQuestion", { ...state, model, candidates }, turn);
}

function stateOf(
  survey: Survey,
  step: SurveyStep,
  revision = survey.session.revision,
): SurveyState {
  const { amount, currency, horizonMonths, leastLength, length, basis } = survey.session;
  const tested = basis === "yearly_review" ? carriedIn(survey.session) : null;
  return {
    ...survey.names,
    revision,
    amount,
    currency,
    horizonMonths,
    surveyKind: survey.session.survey,
    leastLength,
    length,
    ...(tested && { lastAnsweredAt: tested.source.answeredAt }),
    ...(survey.holdsMix && { holdsMix: true }),
    ...(survey.session.jointSessionId && { isShared: true }),
    canGoBack: canGoBack(survey),
    step,
  };
}

function comparison(
  { session, questions }: Survey,
  { options, purpose }: Question,
): ComparisonStep {
  const made = progressOf(session, historyOf(questions));
  const progress = { ...made, total: Math.max(made.total, made.answered + 1) };
  return { kind: "comparison", options, askedAgain: ASKED_AGAIN[purpose] ?? null, progress };
}

/** What the client should see now. A new comparison is stored before it is shown. */
export async function currentState(survey: Survey): Promise<SurveyState> {
  const { session, questions } = survey;
  if (!isOpen(session)) return stateOf(survey, await resultStep(survey));

  const opening = openingOf(session);
  if (!opening.circumstances) {
    return stateOf(survey, {
      kind: "circumstances",
      earlier: opening.earlierCircumstances ?? null,
      ...(survey.asksForFacts && {
        facts: asGiven(await loadShownFacts(session), session.currency),
      }),
    });
  }
  const question = nextOpeningQuestion(openedOf(session), {
    ...session,
    conventions: conventions(),
  });
  if (question) return stateOf(survey, { kind: "opening", question });

  const open = openQuestion(questions);
  if (open) return stateOf(survey, comparison(survey, shownIn(open)));

  const next = await chooseNextQuestion(survey);
  if (!next) {
    const mixes = survey.holdsMix ? [] : (await closingOffers(survey)).map(({ mix }) => mix);
    return stateOf(survey, { kind: "finish", ...(mixes.length > 0 && { mixes }) });
  }
  await putQuestion(session, next);
  return stateOf(survey, comparison(survey, next), session.revision + 1);
}
