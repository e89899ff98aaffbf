import { countAsked } from "@/lib/elicitation/progress";
import { BallastError } from "@/lib/errors";
import type { FurtherQuestionsInput } from "@/lib/inputs/statements";
import type { AdvisorActor } from "@/lib/server/actor";
import { audit } from "@/lib/server/audit/record";
import { transact } from "@/lib/server/database/transact";
import { reopenJointSession } from "@/lib/server/recommendations/recommend-when-ready";
import { chooseNextQuestion, isOpen } from "@/lib/server/survey/current-step";
import { historyOf, loadQuestions } from "@/lib/server/survey/history";
import { changeSession } from "./change-session";
import { findSession } from "./find-session";
import { refuseBorrowed, refuseSuperseded, refuseTooMany } from "./refusals";

/** Reopens a finished survey. The client's link takes up where they left off. */
export async function askFurther(
  actor: AdvisorActor,
  { sessionId, count }: FurtherQuestionsInput,
): Promise<void> {
  const session = await findSession(actor, sessionId);
  refuseSuperseded(session);
  refuseBorrowed(session);
  if (isOpen(session) || session.status === "closed" || session.client.isHousehold) {
    throw new BallastError("conflict", "Only a survey that a client has finished can be extended.");
  }
  const questions = await loadQuestions(session);
  const history = historyOf(questions);
  refuseTooMany(history.length + count);
  const length = countAsked(history) + count;
  const lengths = { leastLength: length, length };
  if (!(await chooseNextQuestion({ session: { ...session, ...lengths }, questions }))) {
    throw new BallastError("conflict", "No further question would change this result.");
  }
  await transact(async (tx) => {
    await changeSession(tx, session, { status: "answering", ...lengths });
    await reopenJointSession(tx, session);
    await audit(tx, actor, "further_questions.sent", {
      clientId: session.clientId,
      sessionId,
      detail: { count },
    });
  });
}
