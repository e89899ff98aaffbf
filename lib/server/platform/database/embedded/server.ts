import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { connect, LOCKS } from "../connection";
import { holdConnection } from "../held-connection";
import {
  avoidTakenPort,
  clearStalePidFile,
  type Cluster,
  clusterUrl,
  openCluster,
  serverPid,
  startServer,
  stopServer,
} from "./cluster";

export interface EmbeddedPostgres {
  url: string;
  close(): Promise<void>;
}

const MOST_FAILED_STARTS = 5;
const RECOVERY_LIMIT_MS = 60_000;
const RETRY_MS = 200;

/** Starts or adopts the server, and signs in as one of its users by sharing a lock. */
async function join(cluster: Cluster): Promise<pg.Client> {
  const deadline = Date.now() + RECOVERY_LIMIT_MS;
  let starts = 0;
  for (;;) {
    try {
      await clearStalePidFile(cluster);
      if (!serverPid(cluster)) {
        starts += 1;
        await startServer(cluster);
      }
      const client = await connect(clusterUrl(cluster));
      await client.query("SELECT pg_advisory_lock_shared($1)", [LOCKS.embeddedServer]);
      return client;
    } catch (error) {
      // Another process may be starting or stopping it, or a killed server's children leaving.
      if (starts >= MOST_FAILED_STARTS || Date.now() > deadline) throw error;
      await sleep(RETRY_MS);
    }
  }
}

async function isLastToLeave(client: pg.Client): Promise<boolean> {
  await client.query("SELECT pg_advisory_unlock_all()");
  const { rows } = await client.query<{ last: boolean }>(
    "SELECT pg_try_advisory_lock($1) AS last",
    [LOCKS.embeddedServer],
  );
  return rows[0].last;
}

/**
 * The Postgres under `home`, which any number of processes may open. The first one starts it,
 * any of them restarts it if it dies, and the last one to close stops it.
 */
export async function openEmbeddedPostgres(home: string): Promise<EmbeddedPostgres> {
  const cluster = await openCluster(home);
  await clearStalePidFile(cluster);
  await avoidTakenPort(cluster);
  const held = await holdConnection("embedded server", () => join(cluster));
  return {
    url: clusterUrl(cluster),
    async close() {
      const client = await held.release();
      try {
        if (await isLastToLeave(client).catch(() => false)) await stopServer(cluster);
      } finally {
        await client.end();
      }
    },
  };
}
