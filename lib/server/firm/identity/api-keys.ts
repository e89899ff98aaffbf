import { BallastError } from "@/lib/errors";
import type { ApiKeyInput, ApiKeyRef } from "@/lib/inputs/records";
import { found, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { adoptConventions } from "@/lib/server/platform/convention-scope";
import { db } from "@/lib/server/platform/database/client";
import type { Prisma } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { hashToken, newToken } from "@/lib/server/platform/tokens";
import { actorOf, lockAdvisor } from "./advisor";

const MOST_KEYS = 20;

export interface KeyEntry {
  id: string;
  name: string;
  createdAt: Date;
  advisor: { name: string };
}

export interface NewKey extends ApiKeyRef {
  key: string;
}

/** The owner looks after all of the firm's keys, and an advisor after their own. */
function inCareOf({ firmId, advisorId, role }: AdvisorActor): Prisma.ApiKeyWhereInput {
  return { firmId, revokedAt: null, ...(role !== "owner" && { advisorId }) };
}

export async function listApiKeys(actor: AdvisorActor): Promise<KeyEntry[]> {
  return db().apiKey.findMany({
    where: inCareOf(actor),
    orderBy: { id: "desc" },
    select: { id: true, name: true, createdAt: true, advisor: { select: { name: true } } },
  });
}

/** Only the key's hash is stored, so this is the one time that it can be read. */
export async function createApiKey(actor: AdvisorActor, { name }: ApiKeyInput): Promise<NewKey> {
  const { firmId, advisorId } = actor;
  const key = `ballast_${newToken()}`;
  return transact(async (tx) => {
    await lockAdvisor(tx, advisorId);
    if ((await tx.apiKey.count({ where: { firmId, advisorId, revokedAt: null } })) >= MOST_KEYS) {
      throw new BallastError("too_large", `You have ${MOST_KEYS} keys already. Revoke one first.`);
    }
    const { id: keyId } = await tx.apiKey.create({
      data: { firmId, advisorId, name, tokenHash: hashToken(key) },
    });
    await audit(tx, actor, "api_key.created", { detail: { keyId } });
    return { keyId, key };
  });
}

export async function revokeApiKey(actor: AdvisorActor, { keyId }: ApiKeyRef): Promise<void> {
  await transact(async (tx) => {
    const [revoked] = await tx.apiKey.updateManyAndReturn({
      where: { ...inCareOf(actor), id: keyId },
      data: { revokedAt: new Date() },
    });
    await audit(tx, actor, "api_key.revoked", { detail: { keyId: found(revoked, "key").id } });
  });
}

/** Read from the database on every request, so that a revoked key is out at once. */
export async function keyHolder(key: string): Promise<AdvisorActor> {
  const advisor = await db().advisor.findFirst({
    where: { removedAt: null, apiKeys: { some: { tokenHash: hashToken(key), revokedAt: null } } },
    include: { firm: { select: { locale: true, timeZone: true } } },
  });
  if (!advisor) throw new BallastError("unauthorised", "That API key is unknown or revoked.");
  adoptConventions(advisor.firm);
  return { ...actorOf(advisor), via: "api" };
}
