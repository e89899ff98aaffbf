import { BallastError } from "@/lib/errors";
import type { DiscardDraftInput } from "@/lib/inputs/goals";
import { hurryProjection } from "@/lib/server/clients/figures/project-goal";
import { refreshGoal } from "@/lib/server/clients/figures/refresh-goal";
import { dropDraft } from "@/lib/server/clients/goals/current-sessions";
import { lockGoal } from "@/lib/server/clients/goals/find-goal";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";

/** Goes back to the approved mix, as it was. The client's answers stay. */
export async function discardDraft(
  actor: Actor,
  { goalId, recommendationId }: DiscardDraftInput,
): Promise<void> {
  const key = { firmId: actor.firmId, goalId };
  await transact(async (tx) => {
    const goal = await lockGoal(tx, key);
    const { clientId, draftSessionId: sessionId } = goal;
    const isSeen =
      sessionId && (await tx.session.count({ where: { ...key, id: sessionId, recommendationId } }));
    if (!sessionId || !isSeen)
      throw new BallastError("conflict", "That is no longer the draft. Reload the page.");
    if (!goal.approvalId) {
      throw new BallastError(
        "conflict",
        "There is no approved mix to go back to. Correct the session's terms, or close it.",
      );
    }
    await dropDraft(tx, goal);
    await refreshGoal(tx, key);
    await audit(tx, actor, "draft.discarded", {
      clientId,
      sessionId,
      detail: { recommendationId },
    });
  });
  await hurryProjection(key);
}
