import { evidenceSchema } from "@/lib/advice/evidence";
import type { Recommendation } from "@/lib/advice/recommendation";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import type { Actor } from "@/lib/server/platform/actor";
import { db, fromJson } from "@/lib/server/platform/database/client";
import type { Approval } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { drawReport } from "./draw-report";
import { storeReport } from "./store-report";

/** A market can be renamed. An approval that recorded no name was made before the first renaming. */
async function withMarketName(
  firmId: string,
  recommendation: Recommendation,
  recorded?: string,
): Promise<Recommendation> {
  const { scenarioSet } = recommendation;
  const { origin } = scenarioSet;
  const market = await db().market.findFirstOrThrow({ where: { firmId, id: origin.marketId } });
  const name = recorded ?? market.originalName ?? market.name;
  return { ...recommendation, scenarioSet: { ...scenarioSet, origin: { ...origin, name } } };
}

/** For an approval that is older than stored reports. Its figures come from what it recorded alone. */
export async function reissueReport(actor: Actor, approval: Approval): Promise<void> {
  const { firmId } = actor;
  const {
    id: approvalId,
    sessionId,
    advisorName,
    overrideReason,
    createdAt: approvedAt,
  } = approval;
  const evidence = fromJson(evidenceSchema, approval.evidence);
  const recommendation = await withMarketName(
    firmId,
    await loadRecommendation(firmId, approval.recommendationId),
    evidence.marketName,
  );
  const { clientId } = await db().session.findFirstOrThrow({ where: { firmId, id: sessionId } });
  const editions = await drawReport(firmId, {
    ...evidence,
    advisorName,
    overrideReason,
    approvedAt,
    recommendation,
    reissuedAt: new Date(),
  });
  await transact((tx) =>
    storeReport(tx, actor, { approvalId, clientId, sessionId, isReissue: true }, editions),
  );
}
