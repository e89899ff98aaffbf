import type { SurveyState } from "@/lib/presentation/survey-state";
import { recommendWhenReady } from "@/lib/server/advice/drafts/recommend-when-ready";
import { ignoreStale } from "@/lib/server/clients/sessions/change-session";
import { reviewedId } from "@/lib/server/clients/sessions/find-session";
import { currentState } from "./current-step";
import { withGoalQuestions } from "./goal-questions";
import { openLink } from "./open-link";

const MOST_RETRIES = 3;

async function catchUp(token: string): Promise<SurveyState> {
  const survey = await openLink(token);
  if (survey.session.status !== "answered")
    return withGoalQuestions(await currentState(survey), survey.session);
  await recommendWhenReady(survey.session.firmId, reviewedId(survey.session));
  return currentState(await openLink(token));
}

/** Where the survey stands. It works out whatever is due, so a failed calculation can be retried. */
export async function getSurvey(token: string): Promise<SurveyState> {
  // Two requests can race to store the next question. The loser reads the winner's.
  for (let retry = 0; retry < MOST_RETRIES; retry++) {
    const state = await catchUp(token).catch(ignoreStale);
    if (state) return state;
  }
  return catchUp(token);
}
