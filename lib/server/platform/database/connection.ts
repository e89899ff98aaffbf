import pg from "pg";
import { settings } from "@/lib/server/platform/settings";
import { withExplicitTls } from "./url";

const CONNECT_TIMEOUT_MS = 10_000;

/** Keys of Postgres advisory locks, in one place so that no two uses collide. */
export const LOCKS = { migration: 7_226_001, embeddedServer: 7_226_002 } as const;

/** The SQLSTATE of a transaction that Postgres rolled back to end a deadlock. */
export const DEADLOCK = "40P01";

/**
 * Prisma reads and writes times as ISO text in UTC, and floats need all their digits, whatever the
 * server, the role or the address prefers. As start-up options these would be replaced by an
 * `options` parameter in the address, and refused by PgBouncer.
 */
async function setUpSession(client: pg.ClientBase): Promise<void> {
  await client.query(`
    SET TimeZone = 'UTC'; SET DateStyle = ISO; SET extra_float_digits = 3;
    SET search_path = ${pg.escapeIdentifier(settings().databaseSchema)}`);
}

/** Every pool is made from this, so that all connections behave alike. */
export function poolConfig(url: string, max: number): pg.PoolConfig {
  return {
    connectionString: withExplicitTls(url),
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    max,
    onConnect: setUpSession,
  };
}

/** A lost connection also fails the next query. Unheard, its event would end the process. */
function ignoreLoss(): void {}

/** A pool outside Prisma's, for the job queue. */
export async function withPool<Result>(
  url: string,
  max: number,
  work: (pool: pg.Pool) => Promise<Result>,
): Promise<Result> {
  const pool = new pg.Pool(poolConfig(url, max));
  pool.on("error", ignoreLoss).on("connect", (client) => client.on("error", ignoreLoss));
  try {
    return await work(pool);
  } finally {
    // Not awaited: it waits for every client, and one may be stuck on a server that has vanished.
    void pool.end();
  }
}

/** One connection outside Prisma's pool, for work that needs a session of its own. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: withExplicitTls(url),
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  });
  client.on("error", ignoreLoss);
  await client.connect();
  await setUpSession(client).catch(async (error: unknown) => {
    await client.end();
    throw error;
  });
  return client;
}

export async function withConnection<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export async function inTransaction<Result>(
  client: pg.Client,
  work: () => Promise<Result>,
): Promise<Result> {
  await client.query("BEGIN");
  try {
    const result = await work();
    await client.query("COMMIT");
    return result;
  } catch (error) {
    // If the connection is gone, so is the transaction, and the first error says why.
    await client.query("ROLLBACK").catch(() => {});
    throw error;
  }
}
