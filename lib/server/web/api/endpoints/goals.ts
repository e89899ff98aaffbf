import { z } from "zod";
import { BASES } from "@/lib/advice/carried-answers";
import { CAUSES } from "@/lib/advice/changes";
import { clientRefSchema } from "@/lib/inputs/clients";
import {
  goalRefSchema,
  addGoalSchema,
  discardDraftSchema,
  fromProfileSchema,
  renameGoalSchema,
  yearlyReviewSchema,
} from "@/lib/inputs/goals";
import { sessionRefSchema } from "@/lib/inputs/sessions";
import { explainChanges } from "@/lib/server/advice/changes/explain-changes";
import { addGoal } from "@/lib/server/advice/drafts/add-goal";
import { discardDraft } from "@/lib/server/advice/drafts/discard-draft";
import { openFromProfile } from "@/lib/server/advice/drafts/open-from-profile";
import { closeGoal } from "@/lib/server/clients/goals/close-goal";
import { renameGoal } from "@/lib/server/clients/goals/goal-names";
import { getGoal, listGoals } from "@/lib/server/clients/goals/list-goals";
import { startYearlyReview } from "@/lib/server/survey/start-review";
import { byAccountId, withGoalId } from "../account-id";
import { endpoint, nothing } from "../endpoint";
import { circumstancesShape, lineShape, originShape, stakeFields, timestamp } from "../shapes";
import { readSession, sessionShape, statusShape } from "./sessions";

const goal = z
  .object({
    id: z.uuid(),
    clientId: z.uuid(),
    name: z.string(),
    terms: z
      .object({ sessionId: z.uuid(), ...stakeFields, marketId: z.uuid(), marketName: z.string() })
      .nullable()
      .describe(
        "From the approved session, or else the one under way. Null if it is closed or unused.",
      ),
    approved: z
      .object({
        sessionId: z.uuid(),
        recommendationId: z.uuid(),
        approvedAt: timestamp,
        lines: z.array(lineShape),
        riskLevel: z.int(),
      })
      .nullable(),
    draft: z
      .object({ sessionId: z.uuid(), recommendationId: z.uuid() })
      .nullable()
      .describe("The one mix that awaits approval. It changes nothing until then."),
    pending: z
      .object({ id: z.uuid(), status: statusShape, basis: z.enum(BASES) })
      .nullable()
      .describe("A session that still waits for answers or a sign-off."),
    holdings: z.object({ count: z.int(), value: z.number() }).nullable(),
    hasNewerAnswers: z.boolean().describe("The client has answered again since its newest mix."),
    createdAt: timestamp,
  })
  .meta({ id: "Account" });

const total = z.object({
  currency: z.string(),
  accounts: z.int(),
  amount: z.number(),
  approvedAmount: z.number(),
  lines: z.array(lineShape).describe("The approved mixes, taken together."),
  held: z.number().nullable().describe("Null unless every goal has holdings recorded."),
});

const side = z.object({
  sessionId: z.uuid(),
  recommendationId: z.uuid(),
  ...stakeFields,
  market: originShape,
  byHand: z.boolean().describe("An override, or a model that the advisor picked."),
  riskLevel: z.int(),
  lines: z.array(lineShape),
  circumstances: z.array(circumstancesShape),
});

const changes = z.object({
  since: timestamp,
  wasApproved: z.boolean(),
  before: side,
  after: side,
  moved: z.number().describe("The share of the money that would change asset."),
  effects: z
    .array(z.object({ cause: z.enum(CAUSES), from: z.int(), to: z.int(), moved: z.number() }))
    .describe("The risk level before and after each cause is changed, in this order."),
  people: z.array(
    z.object({
      name: z.string(),
      answeredAgain: z.boolean(),
      hasChanged: z
        .boolean()
        .nullable()
        .describe("In a yearly review, whether their choices disagreed with the earlier ones."),
    }),
  ),
});

export const goalEndpoints = [
  endpoint(
    {
      route: "GET /clients/{clientId}/accounts",
      summary: "A client's goals, oldest first, and their total in each currency",
      input: clientRefSchema,
      output: z.object({ accounts: z.array(goal), totals: z.array(total) }),
    },
    async (actor, input) => {
      const { goals, totals } = await listGoals(actor, input);
      return { accounts: goals, totals: totals.map((each) => ({ ...each, accounts: each.goals })) };
    },
  ),
  endpoint(
    {
      route: "POST /clients/{clientId}/accounts",
      summary: "Add a goal. Its first session gives it an amount",
      input: addGoalSchema,
      output: goal,
      status: 201,
    },
    async (actor, input) => getGoal(actor, await addGoal(actor, input)),
  ),
  endpoint(
    {
      route: "GET /accounts/{accountId}",
      summary: "One goal",
      input: byAccountId(goalRefSchema),
      output: goal,
    },
    (actor, input) => getGoal(actor, withGoalId(input)),
  ),
  endpoint(
    {
      route: "PUT /accounts/{accountId}",
      summary: "Rename a goal",
      input: byAccountId(renameGoalSchema),
      output: goal,
    },
    async (actor, input) => {
      await renameGoal(actor, withGoalId(input));
      return getGoal(actor, withGoalId(input));
    },
  ),
  endpoint(
    {
      route: "POST /accounts/{accountId}/sessions",
      summary: "Work out a mix from the client's newest answers, with no survey",
      input: byAccountId(fromProfileSchema),
      output: sessionShape,
      status: 201,
    },
    async (actor, input) => readSession(actor, await openFromProfile(actor, withGoalId(input))),
  ),
  endpoint(
    {
      route: "POST /accounts/{accountId}/reviews",
      summary: "Start a yearly review. It is a session with a short survey",
      input: byAccountId(yearlyReviewSchema),
      output: sessionShape,
      status: 201,
    },
    async (actor, input) => readSession(actor, await startYearlyReview(actor, withGoalId(input))),
  ),
  endpoint(
    {
      route: "POST /accounts/{accountId}/draft/discard",
      summary: "Discard a goal's draft, and go back to its approved mix",
      input: byAccountId(discardDraftSchema),
      output: goal,
    },
    async (actor, input) => {
      await discardDraft(actor, withGoalId(input));
      return getGoal(actor, withGoalId(input));
    },
  ),
  endpoint(
    {
      route: "POST /accounts/{accountId}/close",
      summary: "Close all of a goal's sessions for good",
      input: byAccountId(goalRefSchema),
      output: nothing,
    },
    (actor, input) => closeGoal(actor, withGoalId(input)),
  ),
  endpoint(
    {
      route: "GET /sessions/{sessionId}/changes",
      summary: "What moved since the goal's last recommendation, and why",
      input: sessionRefSchema,
      output: changes,
    },
    explainChanges,
  ),
];
