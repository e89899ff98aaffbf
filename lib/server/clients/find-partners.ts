import type { ClientRef } from "@/lib/inputs/clients";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type { Client } from "@/lib/server/platform/database/generated/client";
import { matching } from "./list-clients";

const MOST_FOUND = 10;

/** The other people who match a search, and are in no household. */
export async function findPossiblePartners(
  { firmId }: Actor,
  { clientId, q }: ClientRef & { q: string },
): Promise<Client[]> {
  return db().client.findMany({
    where: { firmId, isHousehold: false, householdId: null, NOT: { id: clientId }, ...matching(q) },
    orderBy: { name: "asc" },
    take: MOST_FOUND,
  });
}
