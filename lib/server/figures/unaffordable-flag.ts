import type { Transaction } from "@/lib/server/database/client";
import type { Session } from "@/lib/server/database/generated/client";

/** In one statement, so that no other flag is lost to a change made meanwhile. */
export async function setUnaffordable(
  tx: Transaction,
  { firmId, id }: Pick<Session, "firmId" | "id">,
  isRaised: boolean,
): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Session" SET flags = array_remove(flags, 'unaffordable') || ${isRaised ? ["unaffordable"] : []}::text[]
    WHERE id = ${id} AND "firmId" = ${firmId}`;
}
