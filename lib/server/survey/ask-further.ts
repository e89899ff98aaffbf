import { countAsked } from "@/lib/elicitation/progress";
import { BallastError } from "@/lib/errors";
import type { FurtherQuestionsInput } from "@/lib/inputs/statements";
import { reopenJointSession } from "@/lib/server/advice/drafts/recommend-when-ready";
import { changeSession } from "@/lib/server/clients/sessions/change-session";
import { findSession } from "@/lib/server/clients/sessions/find-session";
import { historyOf, loadQuestions } from "@/lib/server/clients/sessions/history";
import {
  refuseBorrowed,
  refuseSuperseded,
  refuseTooMany,
} from "@/lib/server/clients/sessions/refusals";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";
import { chooseNextQuestion, isOpen } from "./current-step";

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
