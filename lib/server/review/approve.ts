import type { Evidence } from "@/lib/advice/evidence";
import { requireWeights } from "@/lib/advice/mix";
import { BallastError } from "@/lib/errors";
import type { ApprovalInput, OverrideInput } from "@/lib/inputs/review";
import type { Editions } from "@/lib/report/render";
import { ENGINE_VERSION } from "@/lib/robust/version";
import { findGoal } from "@/lib/server/goals/find-goal";
import type { Actor, AdvisorActor } from "@/lib/server/actor";
import { audit } from "@/lib/server/audit/record";
import { chooseBookEntry } from "@/lib/server/book/entries";
import { toJson, type Transaction } from "@/lib/server/database/client";
import { transact } from "@/lib/server/database/transact";
import { newId } from "@/lib/server/database/new-id";
import { getFirm } from "@/lib/server/identity/get-firm";
import { assessSaved } from "@/lib/server/plans/assess-plan";
import { setUnaffordable } from "@/lib/server/plans/unaffordable-flag";
import { draftRecommendation } from "@/lib/server/recommendations/draft-recommendation";
import {
  adoptRecommendation,
  insertRecommendation,
} from "@/lib/server/recommendations/save-recommendation";
import { drawReport } from "@/lib/server/reports/draw-report";
import { storeReport } from "@/lib/server/reports/store-report";
import { changePartners, changeSession } from "@/lib/server/sessions/change-session";
import { supersedeOthers } from "@/lib/server/sessions/supersede";
import { compare } from "./compare";
import { findReviewed, type Recommended } from "./find-reviewed";
import { modelRefusal } from "./model-refusal";
import { writeNextReview } from "./next-review";

async function gatherEvidence(
  actor: Actor,
  detail: Recommended,
  nextReviewOn: string,
): Promise<Evidence> {
  const [firm, { comparison, tradeList }, plan] = await Promise.all([
    getFirm(actor),
    compare(actor, detail),
    assessSaved(actor, detail),
  ]);
  const { name: accountName } = await findGoal(actor, detail.session.goalId);
  const { name: clientName, isSample } = detail.session.client;
  return {
    firmName: firm.name,
    clientName,
    accountName,
    marketName: detail.scenarioSet.origin.name,
    isSample,
    nextReviewOn,
    adviceFee: firm.adviceFee ?? undefined,
    comparison,
    trades: [],
    tradeList: tradeList ?? undefined,
    plan,
  };
}

interface Prepared {
  recommendationId: string;
  evidence: Evidence;
  overrideReason: string | null;
  createdAt: Date;
  editions: Editions;
}

/** The report is drawn first, so that an approval and its PDF are stored together or not at all. */
async function prepare(
  actor: AdvisorActor,
  detail: Recommended,
  nextReviewOn: string,
  overrideReason: string | null = null,
): Promise<Prepared> {
  const { recommendation } = detail;
  const evidence = await gatherEvidence(actor, detail, nextReviewOn);
  const createdAt = new Date();
  const editions = await drawReport(actor.firmId, {
    ...evidence,
    advisorName: actor.name,
    approvedAt: createdAt,
    overrideReason,
    recommendation,
  });
  return { recommendationId: recommendation.id, evidence, overrideReason, createdAt, editions };
}

async function insertApproval(
  tx: Transaction,
  actor: AdvisorActor,
  { session }: Recommended,
  { editions, ...approval }: Prepared,
): Promise<{ approvalId: string }> {
  const { id: sessionId, clientId } = session;
  const { firmId, advisorId, name: advisorName } = actor;
  const { recommendationId, evidence, overrideReason } = approval;
  const { id: approvalId } = await tx.approval.create({
    select: { id: true },
    data: { ...approval, firmId, sessionId, advisorId, advisorName, evidence: toJson(evidence) },
  });
  await storeReport(tx, actor, { approvalId, clientId, sessionId, isReissue: false }, editions);
  await setUnaffordable(tx, firmId, sessionId, false);
  // So that a partner with the earlier result still on screen cannot acknowledge this one unseen.
  await changePartners(tx, session);
  await writeNextReview(tx, actor, { clientId, nextReviewOn: evidence.nextReviewOn });
  await audit(tx, actor, `recommendation.${overrideReason ? "overridden" : "approved"}`, {
    clientId,
    sessionId,
    detail: { recommendationId, approvalId },
  });
  return { approvalId };
}

export async function approve(
  actor: AdvisorActor,
  input: ApprovalInput,
): Promise<{ approvalId: string }> {
  const detail = await findReviewed(actor, input);
  if (detail.session.status === "approved") {
    throw new BallastError("conflict", "This recommendation is already approved.");
  }
  const refusal = await modelRefusal(actor, detail.recommendation);
  if (refusal) throw new BallastError("conflict", refusal);
  const prepared = await prepare(actor, detail, input.nextReviewOn);
  return transact(async (tx) => {
    await supersedeOthers(tx, detail.session);
    await changeSession(tx, detail.session, { status: "approved", isCurrent: true });
    await chooseBookEntry(tx, detail.session);
    return insertApproval(tx, actor, detail, prepared);
  });
}

/** Approves the advisor's own weights. They may break the limits, and the report then says so. */
export async function override(
  actor: AdvisorActor,
  input: OverrideInput,
): Promise<{ approvalId: string }> {
  const detail = await findReviewed(actor, input);
  const { session, scenarioSet, recommendation } = detail;
  const weights = requireWeights(scenarioSet.market.assets, input.weights);
  const draft = {
    ...(await draftRecommendation(session, scenarioSet, recommendation.findings.people, {
      weights,
    })),
    scenarioSet,
    origin: "override",
  } as const;
  const unsaved = { ...recommendation, ...draft, id: newId(), engineVersion: ENGINE_VERSION };
  const overridden = { ...detail, recommendation: unsaved };
  const prepared = await prepare(actor, overridden, input.nextReviewOn, input.reason);
  return transact(async (tx) => {
    await supersedeOthers(tx, session);
    const saved = await insertRecommendation(tx, actor, session, draft, unsaved.id);
    await adoptRecommendation(tx, session, saved, { status: "approved" });
    return insertApproval(tx, actor, detail, prepared);
  });
}
