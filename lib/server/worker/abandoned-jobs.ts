import type pg from "pg";
import { log } from "@/lib/server/platform/log";

interface LockedJob {
  id: string;
  poolId: string;
}

/** A pool of workers is alive for as long as one of its connections holds this lock. */
export async function showAlive(client: pg.Client, poolId: string): Promise<void> {
  // A machine that vanishes closes no connection, so have Postgres probe for it.
  await client.query(
    "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3",
  );
  await client.query("SELECT pg_advisory_lock(hashtextextended($1, 0))", [poolId]);
}

/** Jobs locked by a dead pool, or by this one without its knowing, as when a reply was lost. */
async function findUnattended(
  client: pg.Client,
  poolId: string,
  running: Set<string>,
): Promise<LockedJob[]> {
  const { rows } = await client.query<LockedJob>(
    `SELECT id, locked_by AS "poolId" FROM graphile_worker.jobs
     WHERE CASE WHEN locked_by = $1 THEN id <> ALL ($2::bigint[])
                ELSE pg_try_advisory_xact_lock_shared(hashtextextended(locked_by, 0)) END`,
    [poolId, [...running]],
  );
  return rows;
}

/**
 * Returns a function to call every few seconds, which frees the jobs of dead pools and says whether
 * this pool has lost track of one of its own. A job counts once it is unattended twice in a row,
 * which gives a live pool time to reconnect after Postgres restarts.
 */
export function abandonedJobSweeper(
  poolId: string,
  running: Set<string>,
): (client: pg.Client) => Promise<boolean> {
  let suspects: LockedJob[] = [];
  return async (client) => {
    const earlier = suspects;
    suspects = [];
    suspects = await findUnattended(client, poolId, running);
    const owners = suspects
      .filter((job) => earlier.some(({ id, poolId }) => id === job.id && poolId === job.poolId))
      .map((job) => job.poolId);
    const dead = owners.filter((owner) => owner !== poolId);
    if (dead.length > 0) {
      await client.query("SELECT graphile_worker.force_unlock_workers($1)", [dead]);
      log.warn("jobs.reclaimed", { count: dead.length });
    }
    return owners.includes(poolId);
  };
}
