import type { SurveyState } from "@/lib/presentation/survey-state";
import { simulatedMove, type SimulatedClient } from "@/lib/server/platform/solver/simulated-client";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { makeMove } from "@/lib/server/survey/make-move";

/** Answers a whole survey through its link, move by move, as a real client would. */
export async function takeSurvey(token: string, client: SimulatedClient): Promise<SurveyState> {
  let survey = await getSurvey(token);
  for (let move = simulatedMove(survey, client); move; move = simulatedMove(survey, client)) {
    ({ survey } = await makeMove(token, move));
  }
  return survey;
}
