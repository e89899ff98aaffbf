import type { Transaction } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";

/** The flags that follow a goal's plan, and so can change while the mix stays the same. */
export const PLAN_FLAGS = ["unaffordable", "short_of_goal"] as const;

/** In one statement, so that no other flag is lost to a change made meanwhile. */
export async function setPlanFlag(
  tx: Transaction,
  { firmId, id }: Pick<Session, "firmId" | "id">,
  flag: (typeof PLAN_FLAGS)[number],
  isRaised: boolean,
): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Session" SET flags = array_remove(flags, ${flag}::text) || ${isRaised ? [flag] : []}::text[]
    WHERE id = ${id} AND "firmId" = ${firmId}`;
}
