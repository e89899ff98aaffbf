import { evidenceSchema } from "@/lib/advice/evidence";
import type { ApprovalRef, ReportRef } from "@/lib/inputs/review";
import { localDay } from "@/lib/locale/formats";
import { found, type Actor } from "@/lib/server/platform/actor";
import { db, fromJson } from "@/lib/server/platform/database/client";
import type { StoredReport } from "@/lib/server/platform/database/generated/client";
import { reissueReport } from "./reissue-report";

/** The stored PDF, byte for byte. An approval that has none gets a reissue, once. */
export async function makeReport(actor: Actor, { approvalId, appendix }: ReportRef): Promise<File> {
  const { firmId } = actor;
  const approval = found(
    await db().approval.findFirst({ where: { firmId, id: approvalId } }),
    "report",
  );
  const hasAppendix = appendix !== "false";
  const stored = (): Promise<StoredReport | null> =>
    db().storedReport.findFirst({ where: { firmId, approvalId, hasAppendix } });
  const { pdf } = found(
    (await stored()) ?? (await reissueReport(actor, approval).then(stored)),
    "report",
  );
  const { clientName } = fromJson(evidenceSchema, approval.evidence);
  const name = `${clientName} ${localDay(approval.createdAt)}${hasAppendix ? "" : " summary"}.pdf`;
  return new File([pdf], name, { type: "application/pdf" });
}

/** An approval before version 0.3.0 has none, since nobody agreed to its bands. */
export async function getPolicyStatement(
  { firmId }: Actor,
  { approvalId }: ApprovalRef,
): Promise<File> {
  const { pdf, approval } = found(
    await db().storedPolicy.findFirst({
      where: { firmId, approvalId },
      include: { approval: true },
    }),
    "policy statement",
  );
  const { clientName } = fromJson(evidenceSchema, approval.evidence);
  const name = `${clientName} ${localDay(approval.createdAt)} policy statement.pdf`;
  return new File([pdf], name, { type: "application/pdf" });
}
