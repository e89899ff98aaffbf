import { pageOf, type Paging } from "@/lib/inputs/lists";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type { Recommendation } from "@/lib/server/platform/database/generated/client";

/** Newest first, since ids are ordered by time. */
export async function listRecommendations(
  { firmId }: Actor,
  { sessionId, ...paging }: Paging & { sessionId?: string },
): Promise<{ recommendations: Omit<Recommendation, "problems" | "findings">[]; total: number }> {
  const where = { firmId, sessionId };
  const [recommendations, total] = await Promise.all([
    db().recommendation.findMany({
      where,
      omit: { problems: true, findings: true },
      orderBy: { id: "desc" },
      ...pageOf(paging),
    }),
    db().recommendation.count({ where }),
  ]);
  return { recommendations, total };
}
