import type { TrailInput } from "@/lib/inputs/records";
import type { Actor } from "@/lib/server/platform/actor";
import { db, fromJson } from "@/lib/server/platform/database/client";
import type { AuditEvent } from "@/lib/server/platform/database/generated/client";
import { auditDetailSchema } from "./record";

const PAGE = 50;

export interface TrailEntry {
  id: string;
  createdAt: Date;
  what: string;
  who: string;
  clientId: string | null;
  /** Null once the client has been erased. */
  clientName: string | null;
  sessionId: string | null;
  /** The SHA-256 of each PDF, where the entry is that of a stored report or policy statement. */
  hashes: [edition: string, sha256: string][];
}

export interface Trail {
  /** Newest first. */
  entries: TrailEntry[];
  /** The `before` of the next page, if there is one. */
  older?: string;
}

function inWords(action: string): string {
  const words = action.replace(/[._]/g, " ").replace(/^api/, "API");
  return words[0].toUpperCase() + words.slice(1);
}

function whoDid({ actor }: AuditEvent, advisorName = "An advisor"): string {
  if (actor === "advisor") return advisorName;
  if (actor === "api") return `An API key of ${advisorName}`;
  return actor === "client" ? "The client" : "Ballast";
}

function hashesIn({ action, detail }: AuditEvent): TrailEntry["hashes"] {
  if (!/^(report|policy_statement)\./.test(action)) return [];
  const { sha256, sha256WithoutAppendix } = fromJson(auditDetailSchema, detail);
  if (action.startsWith("policy")) return [["The statement", String(sha256)]];
  return [
    ["With the appendix", String(sha256)],
    ["Without", String(sha256WithoutAppendix)],
  ];
}

/** The firm's trail, or that of some of its clients. Paged by id, since it is too long to count. */
export async function readTrail(
  { firmId }: Actor,
  { before, clientIds }: TrailInput & { clientIds?: string[] },
): Promise<Trail> {
  const events = await db().auditEvent.findMany({
    where: {
      firmId,
      clientId: clientIds && { in: clientIds },
      id: before === undefined ? undefined : { lt: BigInt(before) },
    },
    orderBy: { id: "desc" },
    take: PAGE + 1,
  });
  const named = (ids: (string | null)[]): { firmId: string; id: { in: string[] } } => ({
    firmId,
    id: { in: ids.filter((id) => id !== null) },
  });
  const select = { id: true, name: true };
  const people = await Promise.all([
    db().advisor.findMany({ select, where: named(events.map(({ advisorId }) => advisorId)) }),
    db().client.findMany({ select, where: named(events.map(({ clientId }) => clientId)) }),
  ]);
  const names = new Map<string | null, string>(people.flat().map(({ id, name }) => [id, name]));
  const entries = events.slice(0, PAGE).map((event) => ({
    id: String(event.id),
    createdAt: event.createdAt,
    what: inWords(event.action),
    who: whoDid(event, names.get(event.advisorId)),
    clientId: event.clientId,
    clientName: names.get(event.clientId) ?? null,
    sessionId: event.sessionId,
    hashes: hashesIn(event),
  }));
  return { entries, older: events.length > PAGE ? entries[PAGE - 1].id : undefined };
}
