import { keepsSchema, keptShareOf } from "@/lib/advice/adjustments";
import { isSuperseded } from "@/lib/advice/session-role";
import type { ClientRef } from "@/lib/inputs/clients";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, fromJson } from "@/lib/server/platform/database/client";
import type { Prisma, Session } from "@/lib/server/platform/database/generated/client";
import { figuresOf } from "./find-sessions";

const RECORD_FORMAT = 1;
const IN_ORDER = { orderBy: { id: "asc" } } as const;
const VALUATIONS = {
  valuations: { orderBy: { asOf: "desc" }, include: { holdings: true } },
} as const;

/** The record calls a goal an account, as the API does. */
function asReleased({ goalId, ...row }: { goalId: string }): object {
  return { ...row, accountId: goalId };
}

function inBase64({ pdf, ...row }: { pdf: Uint8Array }): object {
  return { ...row, pdfBase64: Buffer.from(pdf).toString("base64") };
}

type Held = Prisma.GoalGetPayload<{ include: { accounts: { include: typeof VALUATIONS } } }>;

/** Each account's newest holdings in each currency, as one list. */
function heldToday(goal: Held, sessions: Session[]): object[] {
  const newest = sessions.find(({ id }) => id === (goal.draftSessionId ?? goal.approvedSessionId));
  return goal.accounts.flatMap(({ id: custodyAccountId, valuations }) =>
    valuations
      .filter((one) => one === valuations.find(({ currency }) => currency === one.currency))
      .flatMap(({ currency, holdings }) => {
        const keeps = newest?.currency === currency ? fromJson(keepsSchema, newest.keeps) : [];
        const where = { clientId: goal.clientId, accountId: goal.id, custodyAccountId, currency };
        return holdings.map((each) => ({ ...each, ...where, keptShare: keptShareOf(each, keeps) }));
      }),
  );
}

/**
 * All that is stored about a client, as JSON. A partner's record holds their own answers. Their
 * household's holds both partners', and the recommendations that rest on them.
 */
export async function exportRecord(actor: Actor, { clientId }: ClientRef): Promise<File> {
  const { firmId } = actor;
  const client = found(
    await db().client.findFirst({
      where: { firmId, id: clientId },
      include: {
        goals: {
          ...IN_ORDER,
          include: { plan: true, accounts: { ...IN_ORDER, include: VALUATIONS } },
        },
        partners: true,
        advisor: { select: { name: true } },
      },
    }),
    "client",
  );
  const sessions = await db().session.findMany({
    ...IN_ORDER,
    where: { firmId, OR: [{ clientId }, { jointSession: { clientId } }] },
    include: {
      questions: { orderBy: { position: "asc" } },
      links: { omit: { tokenHash: true } },
      recommendations: IN_ORDER,
      approvals: IN_ORDER,
      acknowledgements: true,
      emails: true,
      reoptimisations: true,
      goal: true,
      figures: true,
    },
  });
  await audit(db(), actor, "record.exported", { clientId });
  const ofPartners = {
    clientId: { in: client.partners.map(({ id }) => id) },
    sessionId: { in: sessions.map(({ id }) => id) },
  };
  const events = await db().auditEvent.findMany({
    ...IN_ORDER,
    where: { firmId, OR: [{ clientId }, ofPartners] },
  });
  const auditTrail = events.map((event) => ({ ...event, id: String(event.id) }));
  const used = sessions.flatMap((session) => [session, ...session.recommendations]);
  const scenarioSets = await Promise.all(
    [...new Set(used.map(({ scenarioSetId }) => scenarioSetId))].map((id) =>
      loadScenarioSet(firmId, id),
    ),
  );
  const stored = await db().storedReport.findMany({
    where: { firmId, approval: { sessionId: ofPartners.sessionId } },
    orderBy: [{ approvalId: "asc" }, { hasAppendix: "desc" }],
  });
  const policies = await db().storedPolicy.findMany({
    where: { firmId, approval: { sessionId: ofPartners.sessionId } },
    orderBy: { approvalId: "asc" },
  });
  const facts = await db().fact.findMany({
    where: { firmId, OR: [{ clientId }, { clientId: ofPartners.clientId }] },
    orderBy: [{ clientId: "asc" }, { position: "asc" }],
  });
  const { goals, ...person } = client;
  const record = {
    format: RECORD_FORMAT,
    client: {
      ...person,
      accounts: goals.map(({ plan, accounts, ...goal }) => ({
        ...goal,
        plan: plan && asReleased(plan),
        custodyAccounts: accounts.map(asReleased),
      })),
      holdings: goals.flatMap((goal) => heldToday(goal, sessions)),
    },
    sessions: sessions.map((session) => {
      const { goal, figures, reoptimisations: proposals, ...row } = session;
      return {
        ...asReleased(row),
        proposals,
        ...figuresOf(session),
        isCurrent: !isSuperseded(session),
      };
    }),
    facts,
    reports: stored.map(inBase64),
    policyStatements: policies.map(inBase64),
    auditTrail,
    scenarioSets,
  };
  return new File([JSON.stringify(record, null, 1)], `${client.name} record.json`, {
    type: "application/json",
  });
}
