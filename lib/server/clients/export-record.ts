import type { ClientRef } from "@/lib/inputs/clients";
import { found, type Actor } from "@/lib/server/actor";
import { audit } from "@/lib/server/audit/record";
import { db } from "@/lib/server/database/client";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";

const RECORD_FORMAT = 1;
const IN_ORDER = { orderBy: { id: "asc" } } as const;

/** The record calls a goal an account, as the API does. */
function asReleased({ goalId, ...row }: { goalId: string }): object {
  return { ...row, accountId: goalId };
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
        goals: { ...IN_ORDER, include: { plan: true } },
        holdings: true,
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
      proposals: true,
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
  const reports = stored.map(({ pdf, ...report }) => ({
    ...report,
    pdfBase64: Buffer.from(pdf).toString("base64"),
  }));
  const { goals, holdings, ...person } = client;
  const record = {
    format: RECORD_FORMAT,
    client: {
      ...person,
      accounts: goals.map(({ plan, ...goal }) => ({ ...goal, plan: plan && asReleased(plan) })),
      holdings: holdings.map(asReleased),
    },
    sessions: sessions.map(asReleased),
    reports,
    auditTrail,
    scenarioSets,
  };
  return new File([JSON.stringify(record, null, 1)], `${client.name} record.json`, {
    type: "application/json",
  });
}
