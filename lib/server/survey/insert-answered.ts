import type { Step } from "@/lib/elicitation/question";
import { changeSession } from "@/lib/server/clients/sessions/change-session";
import { toJson, type Transaction } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";

/** Follows `changeSession`. Stores steps that come with their answers, each at a revision of its own. */
export async function insertAnswered(
  tx: Transaction,
  session: Pick<Session, "id" | "firmId" | "revision">,
  steps: Step[],
): Promise<void> {
  const { firmId, id: sessionId, revision } = session;
  for (const [k, { question, choice }] of steps.entries()) {
    if (k > 0) await changeSession(tx, { ...session, revision: revision + k });
    await tx.question.createMany({
      data: {
        firmId,
        sessionId,
        position: revision + k + 1,
        shown: toJson(question),
        choice,
        answeredAt: new Date(),
      },
    });
  }
}
