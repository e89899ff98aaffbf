import type { Actor } from "@/lib/server/actor";
import type { Transaction } from "@/lib/server/database/client";

export interface AuditSubject {
  clientId?: string;
  sessionId?: string;
  /** Ids, counts and codes only: audit rows outlive a client's erasure. */
  detail?: Record<string, string | number | boolean>;
}

/**
 * Call this inside the transaction that makes the change. `action` reads as words, noun first:
 * "session.opened" is shown as "Session opened".
 */
export async function audit(
  tx: Transaction,
  { firmId, via, advisorId }: Actor,
  action: `${string}.${string}`,
  subject: AuditSubject = {},
): Promise<void> {
  await tx.auditEvent.createMany({ data: { firmId, actor: via, advisorId, action, ...subject } });
}
