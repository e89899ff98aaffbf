import { z } from "zod";
import { STATUSES, type Status } from "@/lib/advice/attention";
import { answerSourceSchema, BASES } from "@/lib/advice/carried-answers";
import { closingSchema } from "@/lib/advice/closing";
import { FLAGS } from "@/lib/advice/flags";
import { holdsApproval, isSuperseded } from "@/lib/advice/session-role";
import { SURVEYS } from "@/lib/advice/survey-design";
import { purposeSource } from "@/lib/advice/who-said";
import { isoDay } from "@/lib/format/dates";
import { id } from "@/lib/inputs/fields";
import { correctTermsSchema } from "@/lib/inputs/goals";
import { sortingSchema } from "@/lib/inputs/lists";
import { reviewedSchema } from "@/lib/inputs/review";
import { postSessionSchema, sessionRefSchema, type SessionRef } from "@/lib/inputs/sessions";
import { currencyWarnings } from "@/lib/presentation/funds";
import { axiomsSchema } from "@/lib/robust/preferences";
import { correctTerms } from "@/lib/server/advice/drafts/correct-terms";
import { rework } from "@/lib/server/advice/drafts/rework";
import { listApprovals } from "@/lib/server/advice/review/list-approvals";
import { figuresOf, findFigures, findSessions } from "@/lib/server/book/find-sessions";
import { carriedIn } from "@/lib/server/clients/sessions/carried";
import { closeSession } from "@/lib/server/clients/sessions/close-session";
import type { SessionRow } from "@/lib/server/clients/sessions/find-session";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { openSession } from "@/lib/server/clients/sessions/open-session";
import type { Actor } from "@/lib/server/platform/actor";
import { createLink, revokeLinks } from "@/lib/server/survey/links";
import { withGoalId } from "../account-id";
import { endpoint, nothing } from "../endpoint";
import { asPage, pageSchema, pagingSchema } from "../paging";
import {
  circumstancesShape,
  lengthFields,
  originShape,
  progressShape,
  stakeFields,
  stepShape,
  timestamp,
} from "../shapes";

export const statusShape = z.enum(Object.keys(STATUSES) as Status[]);

const summary = z.object({
  id: z.uuid(),
  clientId: z.uuid(),
  accountId: z.uuid().describe("Its goal. For a partner, their household's."),
  jointSessionId: z.uuid().nullable().describe("For a partner, their household's session."),
  status: statusShape,
  isCurrent: z.boolean().describe("False once a later session has taken its place."),
  approvalId: z
    .uuid()
    .nullable()
    .describe("Set on the one session that holds its goal's approved mix, even under a draft."),
  ...stakeFields,
  survey: z.enum(SURVEYS),
  basis: z
    .enum(BASES)
    .describe("With `profile` it asks nothing, and borrows the client's newest answers."),
  axioms: axiomsSchema.nullable().describe("Null unless the advisor chose a set."),
  flags: z.array(z.enum(Object.keys(FLAGS))),
  recommendationId: z.uuid().nullable(),
  isInBook: z.boolean().describe("Its goal's approved session, or else its draft."),
  riskLevel: z
    .int()
    .nullable()
    .describe(
      "From 1 to 100. This and the next figures are of the approved mix where `approvalId` is set, and otherwise of the recommendation.",
    ),
  heldLevel: z.int().nullable().describe("The risk level of what the goal's accounts hold."),
  isHeldAssumed: z
    .boolean()
    .describe("`heldLevel` is an estimate, for single companies or unmapped positions."),
  mismatch: z.int().nullable().describe("The points between the two levels, either way."),
  chance: z
    .number()
    .nullable()
    .describe(
      "That the goal's plan succeeds. Null without a plan, and for a moment after either changes.",
    ),
  isEnough: z.boolean().nullable().describe("`chance` reaches the plan's aim."),
  nextReviewOn: z.iso.date().nullable().describe("The client's."),
  createdAt: timestamp,
  updatedAt: timestamp,
});

export const sessionShape = summary
  .extend({
    market: originShape,
    warnings: z.array(z.string()).describe("Such as a currency that is not the market's."),
    respondents: z
      .array(
        z.object({
          sessionId: z.uuid(),
          clientId: z.uuid(),
          progress: progressShape,
          circumstances: circumstancesShape,
          purposeFrom: z
            .enum(["client", "advisor"])
            .describe("Who gave `goal`, `neededIn` and `bearableLoss`."),
          ...lengthFields,
          replies: z
            .array(z.object({ topic: z.string(), reply: z.string() }))
            .describe("To the opening questions, the self-descriptions among them."),
          steps: z.array(stepShape),
          earlierAnswers: answerSourceSchema
            .nullable()
            .describe(
              "Where the answers were given that it borrows, or that a yearly review tests.",
            ),
          closing: closingSchema.nullable().describe("The closing check, if they answered it."),
        }),
      )
      .describe("The client, or each partner. Make a link for each one's `sessionId`."),
    approvals: z
      .array(
        z.object({
          id: z.uuid(),
          recommendationId: z.uuid(),
          advisorName: z.string(),
          overrideReason: z.string().nullable(),
          reason: z.string().nullable().describe("The advisor's own words on approving."),
          policy: z
            .object({ sha256: z.string() })
            .nullable()
            .describe("The policy statement. Null before version 0.3.0."),
          createdAt: timestamp,
          acknowledgedBy: z.array(z.object({ sessionId: z.uuid(), createdAt: timestamp })),
          reports: z
            .array(
              z.object({ hasAppendix: z.boolean(), sha256: z.string(), isReissue: z.boolean() }),
            )
            .describe("Empty for an approval by version 0.1.0, until its report is first fetched."),
        }),
      )
      .describe("Newest first."),
  })
  .meta({ id: "Session" });

const withReview = (session: SessionRow): object => ({
  ...session,
  accountId: session.goalId,
  isCurrent: !isSuperseded(session),
  approvalId: holdsApproval(session) ? session.goal.approvalId : null,
  nextReviewOn: session.client.nextReviewOn && isoDay(session.client.nextReviewOn),
});

export async function readSession(actor: Actor, ref: SessionRef): Promise<object> {
  const detail = await getSession(actor, ref);
  const figures = await findFigures(detail.session);
  return {
    ...withReview({ ...detail.session, ...figuresOf({ ...detail.session, figures }) }),
    market: detail.scenarioSet.origin,
    warnings: [
      ...currencyWarnings(detail.session.currency, detail.scenarioSet.origin.currency),
      ...detail.scenarioSet.warnings,
    ],
    respondents: detail.respondents.map(({ session, opening, progress, steps }) => ({
      sessionId: session.id,
      clientId: session.clientId,
      circumstances: opening.circumstances ?? null,
      purposeFrom: purposeSource(opening, session.basis === "profile"),
      leastLength: session.leastLength,
      length: session.length,
      replies: (opening.replies ?? []).map(({ shown, reply }) => ({ topic: shown.topic, reply })),
      progress,
      steps,
      earlierAnswers: carriedIn(session)?.source ?? null,
      closing: session.closing,
    })),
    approvals: await listApprovals(actor, ref),
  };
}

export const sessionEndpoints = [
  endpoint(
    {
      route: "GET /sessions",
      summary: "List sessions, newest first unless sorted",
      input: pagingSchema.extend({
        clientId: id.optional(),
        status: statusShape.optional(),
        isInBook: z.stringbool().optional(),
        ...sortingSchema.shape,
      }),
      output: pageSchema(summary),
    },
    async (actor, input) => {
      const { sessions, total } = await findSessions(actor, input);
      return asPage(input, sessions.map(withReview), total);
    },
  ),
  endpoint(
    {
      route: "POST /sessions",
      summary: "Open a session",
      input: postSessionSchema,
      output: sessionShape,
      status: 201,
    },
    async (actor, input) => readSession(actor, await openSession(actor, withGoalId(input))),
  ),
  endpoint(
    {
      route: "GET /sessions/{sessionId}",
      summary: "A session, with its answers and approvals",
      input: sessionRefSchema,
      output: sessionShape,
    },
    readSession,
  ),
  endpoint(
    {
      route: "POST /sessions/{sessionId}/corrections",
      summary: "Correct a session's terms, keeping the answers. The reply may be a new session",
      input: correctTermsSchema,
      output: sessionShape,
    },
    async (actor, input) => readSession(actor, await correctTerms(actor, input)),
  ),
  endpoint(
    {
      route: "POST /sessions/{sessionId}/drafts",
      summary: "Work the mix out again on today's holdings, for review",
      input: reviewedSchema,
      output: sessionShape,
      status: 201,
    },
    async (actor, input) => {
      await rework(actor, input);
      return readSession(actor, input);
    },
  ),
  endpoint(
    {
      route: "POST /sessions/{sessionId}/links",
      summary: "Make a private link to the survey. It cannot be read again",
      input: sessionRefSchema,
      output: z.object({ url: z.url(), token: z.string(), expiresAt: timestamp }),
      status: 201,
    },
    createLink,
  ),
  endpoint(
    {
      route: "DELETE /sessions/{sessionId}/links",
      summary: "Revoke all of a session's links",
      input: sessionRefSchema,
      output: z.object({ revoked: z.int() }),
    },
    revokeLinks,
  ),
  endpoint(
    {
      route: "POST /sessions/{sessionId}/close",
      summary: "Close a session for good",
      input: sessionRefSchema,
      output: nothing,
    },
    closeSession,
  ),
];
