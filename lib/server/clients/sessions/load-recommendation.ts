import { withExtraFee } from "@/lib/advice/extra-fee";
import { findingsSchema, problemsSchema, type Recommendation } from "@/lib/advice/recommendation";
import { loadRecommendedSet } from "@/lib/server/clients/holdings/kept-sets";
import { found } from "@/lib/server/platform/actor";
import { db, fromJson, type Transaction } from "@/lib/server/platform/database/client";

export async function loadRecommendation(
  firmId: string,
  id: string,
  tx: Transaction = db(),
): Promise<Recommendation> {
  const row = found(
    await tx.recommendation.findFirst({
      where: { id, firmId },
      include: { session: { select: { amount: true, currency: true } } },
    }),
    "recommendation",
  );
  const { sessionId, origin, engineVersion, createdAt, weights, session } = row;
  const findings = fromJson(findingsSchema, row.findings);
  return {
    id,
    sessionId,
    origin,
    engineVersion,
    createdAt,
    weights,
    ...session,
    problems: fromJson(problemsSchema, row.problems),
    findings,
    scenarioSet: withExtraFee(await loadRecommendedSet(firmId, row, tx), findings.model?.extraFee),
  };
}
