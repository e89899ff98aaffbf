import { BallastError } from "@/lib/errors";
import type { SessionRef } from "@/lib/inputs/sessions";
import { refreshGoal } from "@/lib/server/clients/figures/refresh-goal";
import { passOverClosed } from "@/lib/server/clients/goals/current-sessions";
import { lockGoal } from "@/lib/server/clients/goals/find-goal";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";
import { changePartners, changeSession } from "./change-session";
import { findSession } from "./find-session";

/** Takes an abandoned or mistaken session off the dashboard. Its links stop; its record stays. */
export async function closeSession(actor: Actor, { sessionId }: SessionRef): Promise<void> {
  const session = await findSession(actor, sessionId);
  if (session.jointSessionId)
    throw new BallastError("conflict", "Close the household's session instead.");
  await transact(async (tx) => {
    const goal = await lockGoal(tx, session);
    await changeSession(tx, session, { status: "closed" });
    await changePartners(tx, session, { status: "closed" });
    await passOverClosed(tx, goal);
    await refreshGoal(tx, session);
    await audit(tx, actor, "session.closed", { clientId: session.clientId, sessionId });
  });
}
