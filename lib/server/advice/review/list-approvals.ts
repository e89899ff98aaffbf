import type { SessionRef } from "@/lib/inputs/sessions";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type {
  Acknowledgement,
  Approval,
  StoredReport,
} from "@/lib/server/platform/database/generated/client";

export type ApprovalEntry = Omit<Approval, "evidence"> & {
  acknowledgedBy: Acknowledgement[];
  reports: Omit<StoredReport, "pdf">[];
  policy: { sha256: string } | null;
};

/** Newest first. */
export async function listApprovals(
  { firmId }: Pick<Actor, "firmId">,
  { sessionId }: SessionRef,
): Promise<ApprovalEntry[]> {
  return db().approval.findMany({
    where: { firmId, sessionId },
    orderBy: { createdAt: "desc" },
    omit: { evidence: true },
    include: {
      acknowledgedBy: true,
      policy: { select: { sha256: true } },
      reports: { omit: { pdf: true }, orderBy: { hasAppendix: "desc" } },
    },
  });
}
