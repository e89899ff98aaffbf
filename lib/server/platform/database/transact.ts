import { z } from "zod";
import { log } from "@/lib/server/platform/log";
import { db, type Transaction } from "./client";
import { DEADLOCK } from "./connection";

const MOST_ATTEMPTS = 3;

const fromDriver = z.object({ cause: z.object({ originalCode: z.literal(DEADLOCK) }) });

/** Prisma wraps the driver's error for some kinds of query, and passes it on bare for others. */
const deadlockSchema = z.union([
  fromDriver,
  z.object({ meta: z.object({ driverAdapterError: fromDriver }) }),
]);

/**
 * Runs `work` in one transaction. Cascades and foreign keys take locks in orders that the code does
 * not choose, so Postgres may roll it back to end a deadlock. It then runs again, and so must change
 * nothing outside the database.
 */
export async function transact<Result>(
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await db().$transaction(work);
    } catch (error) {
      if (attempt === MOST_ATTEMPTS || !deadlockSchema.safeParse(error).success) throw error;
      log.warn("database.deadlock_retried", { attempt });
    }
  }
}
