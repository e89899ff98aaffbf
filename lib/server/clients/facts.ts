import {
  changedFacts,
  factSchema,
  standingFacts,
  type Fact,
  type GivenFacts,
} from "@/lib/advice/facts";
import { BallastError } from "@/lib/errors";
import type { ClientRef } from "@/lib/inputs/clients";
import type { SaveFactsInput } from "@/lib/inputs/facts";
import {
  found,
  refuseOldVersion,
  type Actor,
  type AdvisorActor,
} from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";

export interface FactFind {
  version: number;
  /** What stands today. */
  facts: Fact[];
  /** Every entry, newest first. */
  history: Fact[];
}

interface Person extends ClientRef {
  firmId: string;
}

export async function loadFacts(tx: Transaction, { firmId, clientId }: Person): Promise<FactFind> {
  const rows = await tx.fact.findMany({
    where: { firmId, clientId },
    orderBy: { position: "desc" },
  });
  const history = rows.map(({ amount, text, givenAt, ...row }) =>
    factSchema.parse({ ...row, value: amount ?? text, givenAt: givenAt.toISOString() }),
  );
  return { version: history.length, facts: standingFacts(history), history };
}

/** What a link or a PDF may show. */
export async function loadShownFacts(person: Person): Promise<Fact[]> {
  return (await loadFacts(db(), person)).facts.filter(({ topic }) => topic !== "notes");
}

async function requirePerson(tx: Transaction, { firmId, clientId }: Person): Promise<void> {
  const client = found(await tx.client.findFirst({ where: { firmId, id: clientId } }), "client");
  if (!client.isHousehold) return;
  throw new BallastError(
    "invalid_input",
    "Each partner has a fact-find, and their household has none.",
  );
}

export async function getFacts({ firmId }: Actor, { clientId }: ClientRef): Promise<FactFind> {
  await requirePerson(db(), { firmId, clientId });
  return loadFacts(db(), { firmId, clientId });
}

interface Entry extends ClientRef {
  given: GivenFacts;
  currency?: string;
  version?: number;
  giver: Pick<Fact, "givenBy" | "giverName">;
}

export async function recordFacts(
  tx: Transaction,
  actor: Actor,
  { clientId, given, currency, version, giver }: Entry,
): Promise<void> {
  const person = { firmId: actor.firmId, clientId };
  await tx.$executeRaw`SELECT FROM "Client" WHERE "firmId" = ${actor.firmId} AND id = ${clientId} FOR NO KEY UPDATE`;
  await requirePerson(tx, person);
  const before = await loadFacts(tx, person);
  refuseOldVersion(version, before.version, "the fact-find");
  const changes = changedFacts(before.facts, given, currency ?? null);
  if (changes.length === 0) return;
  await tx.fact.createMany({
    data: changes.map(({ value, ...change }, k) => ({
      ...person,
      ...giver,
      ...change,
      position: before.version + k + 1,
      ...(typeof value === "number" ? { amount: value } : { text: value }),
    })),
  });
  const topics = changes.map(({ topic }) => topic).join(", ");
  await audit(tx, actor, "facts.recorded", { clientId, detail: { topics } });
}

export async function saveFacts(
  actor: AdvisorActor,
  { clientId, version, currency, ...given }: SaveFactsInput,
): Promise<FactFind> {
  const giver = { givenBy: actor.via, giverName: actor.name };
  return transact(async (tx) => {
    await recordFacts(tx, actor, { clientId, given, currency, version, giver });
    return loadFacts(tx, { firmId: actor.firmId, clientId });
  });
}
