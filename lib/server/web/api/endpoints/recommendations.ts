import { z } from "zod";
import { allocationLines } from "@/lib/advice/allocation";
import { exposureSchema } from "@/lib/advice/held/exposures";
import { outlook } from "@/lib/advice/outlook";
import type { Recommendation } from "@/lib/advice/recommendation";
import { id } from "@/lib/inputs/fields";
import { approvalRefSchema, reportRefSchema } from "@/lib/inputs/review";
import { recommendationRefSchema } from "@/lib/inputs/sessions";
import { accountOf, certaintyOf } from "@/lib/presentation/result";
import { bandOf } from "@/lib/profile/bands";
import { riskLevel } from "@/lib/profile/risk-level";
import { exportProblem } from "@/lib/server/advice/drafts/export-problem";
import { listRecommendations } from "@/lib/server/advice/drafts/list-recommendations";
import { getPolicyStatement, makeReport } from "@/lib/server/advice/reports/make-report";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import { RecommendationOrigin } from "@/lib/server/platform/database/generated/enums";
import { endpoint } from "../endpoint";
import { asPage, pageSchema, pagingSchema } from "../paging";
import {
  capacityShape,
  lineShape,
  mixFields,
  originShape,
  outlookShape,
  riskFields,
  stakeFields,
  timestamp,
  worthFields,
} from "../shapes";

const summary = z.object({
  id: z.uuid(),
  sessionId: z.uuid(),
  origin: z.enum(RecommendationOrigin),
  engineVersion: z.string(),
  createdAt: timestamp,
});

const detail = summary
  .extend({
    ...stakeFields,
    market: originShape,
    allocation: z.array(lineShape.extend({ weight: z.number().describe("Unrounded.") })),
    kept: z
      .array(exposureSchema.omit({ draw: true, amplitude: true }))
      .describe("The positions that are kept, which are the allocation's last lines."),
    outlook: outlookShape,
    ...riskFields,
    ...mixFields,
    capacity: capacityShape,
    people: z.array(
      z.object({
        sessionId: z.uuid(),
        certaintyEquivalent: z.number(),
        bestCaseCertaintyEquivalent: z.number(),
        inconsistency: z.number(),
        ...worthFields,
        modelCost: z
          .number()
          .nullable()
          .describe("How much less the model is worth to them than a personal mix."),
      }),
    ),
  })
  .meta({ id: "Recommendation" });

function describe(whole: Recommendation): object {
  const { scenarioSet, findings, weights, ...recommendation } = whole;
  const { market, horizonMonths, origin } = scenarioSet;
  const lines = allocationLines(market.assets, weights, recommendation.amount);
  const level = riskLevel(scenarioSet, weights);
  return {
    ...recommendation,
    horizonMonths,
    market: origin,
    allocation: lines.map((line, i) => ({ ...line, weight: weights[i] })),
    kept: scenarioSet.kept ?? [],
    outlook: outlook(market, weights, recommendation.amount),
    riskLevel: level,
    riskBand: bandOf(level),
    ...accountOf(whole),
    capacity: findings.capacity,
    people: findings.people.map((person, k) => ({
      sessionId: person.sessionId,
      certaintyEquivalent: person.worth,
      bestCaseCertaintyEquivalent: person.bestCase,
      inconsistency: person.calibration.inconsistency,
      ...certaintyOf(person),
      modelCost: findings.model?.costs[k] ?? null,
    })),
  };
}

export const recommendationEndpoints = [
  endpoint(
    {
      route: "GET /recommendations",
      summary: "List recommendations, newest first, approved or not",
      input: pagingSchema.extend({ sessionId: id.optional() }),
      output: pageSchema(summary),
    },
    async (actor, input) => {
      const { recommendations, total } = await listRecommendations(actor, input);
      return asPage(input, recommendations, total);
    },
  ),
  endpoint(
    {
      route: "GET /recommendations/{recommendationId}",
      summary: "One recommendation. It never changes",
      input: recommendationRefSchema,
      output: detail,
    },
    async ({ firmId }, { recommendationId }) =>
      describe(await loadRecommendation(firmId, recommendationId)),
  ),
  endpoint(
    {
      route: "GET /recommendations/{recommendationId}/problem",
      summary: "The file from which `ballast solve` recomputes it",
      input: recommendationRefSchema,
      output: "application/x-ndjson",
    },
    exportProblem,
  ),
  endpoint(
    {
      route: "GET /approvals/{approvalId}/report",
      summary: "The report of an approved recommendation, as it was stored",
      input: reportRefSchema,
      output: "application/pdf",
    },
    makeReport,
  ),
  endpoint(
    {
      route: "GET /approvals/{approvalId}/policy",
      summary: "Its investment policy statement, as it was stored",
      input: approvalRefSchema,
      output: "application/pdf",
    },
    getPolicyStatement,
  ),
];
