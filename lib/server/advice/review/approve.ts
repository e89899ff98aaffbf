import type { Evidence } from "@/lib/advice/evidence";
import { requireWeights } from "@/lib/advice/mix";
import { BallastError } from "@/lib/errors";
import type { ApprovalInput, OverrideInput } from "@/lib/inputs/review";
import type { Editions } from "@/lib/report/render";
import { ENGINE_VERSION } from "@/lib/robust/version";
import { draftRecommendation } from "@/lib/server/advice/drafts/draft-recommendation";
import {
  adoptRecommendation,
  insertRecommendation,
} from "@/lib/server/advice/drafts/save-recommendation";
import { assessSaved } from "@/lib/server/advice/plans/assess-plan";
import { drawReport } from "@/lib/server/advice/reports/draw-report";
import { storeReport } from "@/lib/server/advice/reports/store-report";
import { loadShownFacts } from "@/lib/server/clients/facts";
import { setPlanFlag } from "@/lib/server/clients/figures/plan-flags";
import { refreshGoal } from "@/lib/server/clients/figures/refresh-goal";
import { makeApproved } from "@/lib/server/clients/goals/current-sessions";
import { lockGoal } from "@/lib/server/clients/goals/find-goal";
import { changePartners, changeSession } from "@/lib/server/clients/sessions/change-session";
import type { SessionRow } from "@/lib/server/clients/sessions/find-session";
import { refuseSuperseded } from "@/lib/server/clients/sessions/refusals";
import { getFirm } from "@/lib/server/firm/identity/get-firm";
import type { Actor, AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { toJson, type Transaction } from "@/lib/server/platform/database/client";
import { newId } from "@/lib/server/platform/database/new-id";
import { transact } from "@/lib/server/platform/database/transact";
import { compare } from "./compare";
import { findConcerns } from "./find-concerns";
import { findReviewed, type Recommended } from "./find-reviewed";
import { listApprovals } from "./list-approvals";
import { modelRefusal } from "./model-refusal";
import { writeNextReview } from "./next-review";
import { changesSinceReport, isLeftBehind } from "./outdated";

async function gatherEvidence(
  actor: Actor,
  detail: Recommended,
  nextReviewOn: string,
): Promise<Evidence> {
  const [firm, { comparison, tradeList }, plan, facts, concerns] = await Promise.all([
    getFirm(actor),
    compare(actor, detail),
    assessSaved(actor, detail),
    Promise.all(detail.respondents.map(({ session }) => loadShownFacts(session))),
    findConcerns(detail),
  ]);
  const { name: clientName, isSample } = detail.session.client;
  return {
    firmName: firm.name,
    clientName,
    accountName: detail.session.goal.name,
    marketName: detail.scenarioSet.origin.name,
    isSample,
    nextReviewOn,
    adviceFee: firm.adviceFee ?? undefined,
    facts,
    concerns,
    rebalancingBand: firm.rebalancingBand,
    comparison,
    trades: [],
    tradeList: tradeList ?? undefined,
    plan,
  };
}

interface Reasons {
  overrideReason: string | null;
  reason: string | null;
}

interface Prepared extends Reasons {
  recommendationId: string;
  evidence: Evidence;
  createdAt: Date;
  editions: Editions;
}

/** The report is drawn first, so that an approval and its PDF are stored together or not at all. */
async function prepare(
  actor: AdvisorActor,
  detail: Recommended,
  nextReviewOn: string,
  reasons: Reasons,
): Promise<Prepared> {
  const { session, recommendation } = detail;
  if (await isLeftBehind(session, recommendation)) {
    throw new BallastError(
      "conflict",
      "What is kept has changed since this mix was worked out. Work it out again first.",
    );
  }
  const evidence = await gatherEvidence(actor, detail, nextReviewOn);
  if (evidence.concerns?.length && !reasons.reason && !reasons.overrideReason) {
    throw new BallastError(
      "invalid_input",
      `Give your reason for approving this mix. ${evidence.concerns.join(" ")}`,
    );
  }
  const createdAt = new Date();
  const editions = await drawReport(actor.firmId, {
    ...evidence,
    advisorName: actor.name,
    approvedAt: createdAt,
    ...reasons,
    recommendation,
  });
  return { recommendationId: recommendation.id, evidence, ...reasons, createdAt, editions };
}

/** Drawing a report takes a while, and it must show the goal as it stands at the approval. */
async function lockUnchanged(tx: Transaction, session: SessionRow): Promise<void> {
  const goal = await lockGoal(tx, session);
  refuseSuperseded({ ...session, goal });
  const { planVersion, holdingsVersion } = session.goal;
  if (goal.planVersion === planVersion && goal.holdingsVersion === holdingsVersion) return;
  throw new BallastError(
    "conflict",
    "The plan or the holdings changed while the report was drawn, so nothing was approved. Reload the page and look again.",
  );
}

async function insertApproval(
  tx: Transaction,
  actor: AdvisorActor,
  { session }: Recommended,
  { editions, ...approval }: Prepared,
): Promise<{ approvalId: string }> {
  const { id: sessionId, clientId, bounds, partnerTerms, keeps } = session;
  const goal = await lockGoal(tx, session);
  const { firmId, advisorId, name: advisorName } = actor;
  const { recommendationId, evidence, overrideReason, reason } = approval;
  const { id: approvalId } = await tx.approval.create({
    select: { id: true },
    data: {
      ...approval,
      firmId,
      sessionId,
      advisorId,
      advisorName,
      evidence: toJson(evidence),
      adjustments: toJson({ bounds, partnerTerms, keeps }),
      planVersion: goal.planVersion,
      holdingsVersion: goal.holdingsVersion,
    },
  });
  await makeApproved(tx, goal, { id: approvalId, sessionId });
  await storeReport(tx, actor, { approvalId, clientId, sessionId, isReissue: false }, editions);
  await setPlanFlag(tx, session, "unaffordable", false);
  await refreshGoal(tx, session);
  // So that a partner with the earlier result still on screen cannot acknowledge this one unseen.
  await changePartners(tx, session);
  await writeNextReview(tx, actor, { clientId, nextReviewOn: evidence.nextReviewOn });
  await audit(tx, actor, `recommendation.${overrideReason ? "overridden" : "approved"}`, {
    clientId,
    sessionId,
    detail: {
      recommendationId,
      approvalId,
      concerns: evidence.concerns?.length ?? 0,
      hasReason: Boolean(overrideReason ?? reason),
    },
  });
  return { approvalId };
}

async function overrideReasonOf({ session, recommendation }: Recommended): Promise<string | null> {
  const approvals = await listApprovals(session, { sessionId: session.id });
  const last = approvals.find(({ recommendationId }) => recommendationId === recommendation.id);
  return last?.overrideReason ?? null;
}

/** Approves the draft. For the approved mix itself, it signs a new report in place of an outdated one. */
export async function approve(
  actor: AdvisorActor,
  input: ApprovalInput,
): Promise<{ approvalId: string }> {
  const detail = await findReviewed(actor, input);
  if (
    detail.session.status === "approved" &&
    (await changesSinceReport(detail.session)).length === 0
  ) {
    throw new BallastError("conflict", "This recommendation is already approved.");
  }
  // The reason for an override stands for as long as its mix does.
  const overrideReason = await overrideReasonOf(detail);
  const refusal = overrideReason === null && (await modelRefusal(actor, detail.recommendation));
  if (refusal) throw new BallastError("conflict", refusal);
  const prepared = await prepare(actor, detail, input.nextReviewOn, {
    overrideReason,
    reason: input.reason || null,
  });
  return transact(async (tx) => {
    await lockUnchanged(tx, detail.session);
    await changeSession(tx, detail.session, { status: "approved" });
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
  const prepared = await prepare(actor, overridden, input.nextReviewOn, {
    overrideReason: input.reason,
    reason: null,
  });
  return transact(async (tx) => {
    await lockUnchanged(tx, session);
    const saved = await insertRecommendation(tx, actor, session, draft, unsaved.id);
    await adoptRecommendation(tx, session, saved, { status: "approved" });
    return insertApproval(tx, actor, detail, prepared);
  });
}
