import { createHash } from "node:crypto";
import type { Editions } from "@/lib/report/render";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import type { Transaction } from "@/lib/server/platform/database/client";

interface Subject {
  approvalId: string;
  clientId: string;
  sessionId: string;
  isReissue: boolean;
}

function hashOf(pdf: Uint8Array): string {
  return createHash("sha256").update(pdf).digest("hex");
}

/** Of two reissues at once, the first is kept and the second does nothing. */
export async function storeReport(
  tx: Transaction,
  actor: Actor,
  { approvalId, clientId, sessionId, isReissue }: Subject,
  { full, short, policy }: Editions,
): Promise<void> {
  const data = [full, short].map((pdf) => ({
    firmId: actor.firmId,
    approvalId,
    isReissue,
    hasAppendix: pdf === full,
    pdf,
    sha256: hashOf(pdf),
  }));
  const { count } = await tx.storedReport.createMany({ data, skipDuplicates: true });
  if (count === 0) return;
  await audit(tx, actor, isReissue ? "report.reissued" : "report.stored", {
    clientId,
    sessionId,
    detail: { approvalId, sha256: data[0].sha256, sha256WithoutAppendix: data[1].sha256 },
  });
  if (!policy) return;
  const sha256 = hashOf(policy);
  await tx.storedPolicy.createMany({
    data: { firmId: actor.firmId, approvalId, pdf: policy, sha256 },
  });
  await audit(tx, actor, "policy_statement.stored", {
    clientId,
    sessionId,
    detail: { approvalId, sha256 },
  });
}
