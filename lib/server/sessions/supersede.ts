import type { Transaction } from "@/lib/server/database/client";
import type { Session } from "@/lib/server/database/generated/client";

type Owned = Pick<Session, "id" | "firmId" | "clientId">;

/** A client has one approved mix at a time. Only that one is watched for drift, and re-optimised. */
export async function supersedeOthers(
  tx: Transaction,
  { id, firmId, clientId }: Owned,
): Promise<void> {
  await tx.session.updateMany({
    where: { firmId, clientId, status: "approved", NOT: { id } },
    data: { isCurrent: false },
  });
}

/** After a session is closed, the client's last approval that still stands counts again. */
export async function reinstateLastApproved(
  tx: Transaction,
  { firmId, clientId }: Owned,
): Promise<void> {
  const last = await tx.approval.findFirst({
    where: { firmId, session: { clientId, status: "approved" } },
    orderBy: { createdAt: "desc" },
    select: { sessionId: true },
  });
  if (last)
    await tx.session.updateMany({
      where: { firmId, id: last.sessionId },
      data: { isCurrent: true },
    });
}
