import type { RecommendationRef } from "@/lib/inputs/sessions";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import type { Actor } from "@/lib/server/platform/actor";

/** The file from which `ballast solve` recomputes a recommendation: one problem a line. */
export async function exportProblem(
  { firmId }: Actor,
  { recommendationId }: RecommendationRef,
): Promise<File> {
  const { problems, scenarioSet } = await loadRecommendation(firmId, recommendationId);
  const lines = problems.map(
    (problem) => `${JSON.stringify({ ...problem, market: scenarioSet.market })}\n`,
  );
  return new File(lines, `problem-${recommendationId}.jsonl`, { type: "application/x-ndjson" });
}
