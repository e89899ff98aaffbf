import { z } from "zod";
import type { Actor } from "@/lib/server/platform/actor";
import type { Transaction } from "@/lib/server/platform/database/client";

export const auditDetailSchema = z
  .record(z.string(), z.union([z.string(), z.number(), z.boolean()]))
  .describe("AuditEvent.detail");

export interface AuditSubject {
  clientId?: string;
  sessionId?: string;
  /** Ids, counts and codes only: audit rows outlive a client's erasure. */
  detail?: z.output<typeof auditDetailSchema>;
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
