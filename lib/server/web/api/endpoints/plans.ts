import { z } from "zod";
import { assessedPlanSchema } from "@/lib/advice/plan";
import { planRefSchema, planSchema, termsSchema, type PlanInput } from "@/lib/inputs/plans";
import { reviewedSchema } from "@/lib/inputs/review";
import { sessionRefSchema } from "@/lib/inputs/sessions";
import { planTermsSchema, USUAL } from "@/lib/planning/terms";
import { getPlan, tryPlan } from "@/lib/server/advice/plans/assess-plan";
import { fitToAffordable, removePlan, savePlan } from "@/lib/server/advice/plans/save-plan";
import { getFirm } from "@/lib/server/firm/identity/get-firm";
import type { Actor } from "@/lib/server/platform/actor";
import { endpoint } from "../endpoint";

const assessment = assessedPlanSchema.meta({ id: "AssessedPlan" });

const output = z.object({
  plan: planTermsSchema.nullable(),
  version: z.int(),
  assessment: assessment.nullable().describe("Null until there is a plan and a recommendation."),
});

const givenPlan = planSchema.extend({
  plan: termsSchema.extend({
    fee: termsSchema.shape.fee
      .unwrap()
      .optional()
      .describe(
        "The advisor's, a year, on top of the funds'. Absent is the firm's usual fee, or else 0.01.",
      ),
  }),
});

/** So that a report does not state one fee and project another. */
async function withFee(actor: Actor, input: z.output<typeof givenPlan>): Promise<PlanInput> {
  const fee = input.plan.fee ?? (await getFirm(actor)).adviceFee ?? USUAL.fee;
  return { ...input, plan: { ...input.plan, fee } };
}

export const planEndpoints = [
  endpoint(
    {
      route: "GET /sessions/{sessionId}/plan",
      summary: "The plan of a session's goal, and how it fares under the session's mix",
      input: sessionRefSchema,
      output,
    },
    getPlan,
  ),
  endpoint(
    {
      route: "PUT /sessions/{sessionId}/plan",
      summary: "Save the plan of a session's goal",
      input: givenPlan,
      output,
    },
    async (actor, input) => {
      await savePlan(actor, await withFee(actor, input));
      return getPlan(actor, input);
    },
  ),
  endpoint(
    {
      route: "DELETE /sessions/{sessionId}/plan",
      summary: "Remove the plan of a session's goal. Approvals keep their copies",
      input: planRefSchema,
      output,
    },
    async (actor, input) => {
      await removePlan(actor, input);
      return getPlan(actor, input);
    },
  ),
  endpoint(
    {
      route: "POST /sessions/{sessionId}/plan/trials",
      summary: "Project a plan without saving it",
      input: givenPlan,
      output: assessment,
    },
    async (actor, input) => tryPlan(actor, await withFee(actor, input)),
  ),
  endpoint(
    {
      route: "POST /sessions/{sessionId}/plan/fit",
      summary: "Work the mix out again within what the client can afford, for review",
      input: reviewedSchema,
      output,
    },
    async (actor, input) => {
      await fitToAffordable(actor, input);
      return getPlan(actor, input);
    },
  ),
];
