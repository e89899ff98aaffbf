import { found, type AdvisorActor } from "@/lib/server/platform/actor";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import type { Advisor } from "@/lib/server/platform/database/generated/client";

export function actorOf({ firmId, id, name, role }: Advisor): AdvisorActor {
  return { via: "advisor", firmId, advisorId: id, name, role };
}

export async function getAdvisor({ firmId, advisorId }: AdvisorActor): Promise<Advisor> {
  return db().advisor.findFirstOrThrow({ where: { id: advisorId, firmId } });
}

/** For the command line, which is trusted to know who has an account. */
export async function advisorByEmail(email: string): Promise<Advisor> {
  const where = { email: email.trim().toLowerCase(), removedAt: null };
  return found(await db().advisor.findFirst({ where }), "advisor");
}

/** Changes to one account take turns until `tx` ends, and none gets in after its removal. */
export async function lockAdvisor(tx: Transaction, advisorId: string): Promise<void> {
  const [advisor] = await tx.$queryRaw<object[]>`
    SELECT id FROM "Advisor" WHERE id = ${advisorId} AND "removedAt" IS NULL FOR NO KEY UPDATE`;
  found(advisor, "advisor");
}
