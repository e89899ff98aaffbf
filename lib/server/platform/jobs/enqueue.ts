import type { Transaction } from "@/lib/server/platform/database/client";

export interface JobOptions {
  /** Jobs that share a queue run one at a time. */
  queue?: string;
  /** Lower runs first. */
  priority?: number;
  delaySeconds?: number;
}

const MOST_ATTEMPTS = 12;

/** The job commits with `tx` or not at all. It may run more than once, so it must be idempotent. */
export async function enqueue(
  tx: Transaction,
  task: string,
  payload: object,
  { queue, priority = 0, delaySeconds = 0 }: JobOptions = {},
): Promise<void> {
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(
      ${task}::text, ${JSON.stringify(payload)}::json, queue_name => ${queue ?? null}::text,
      max_attempts => ${MOST_ATTEMPTS}::int, priority => ${priority}::int,
      run_at => now() + make_interval(secs => ${delaySeconds}))`;
}
