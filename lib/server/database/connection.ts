import pg from "pg";

const CONNECT_TIMEOUT_MS = 10_000;

/** Keys of Postgres advisory locks, in one place so that no two uses collide. */
export const LOCKS = { migration: 7_226_001, embeddedServer: 7_226_002 } as const;

/** One connection outside Prisma's pool, for work that needs a session of its own. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  });
  // A lost connection also fails the next query. Unheard, this event would end the process.
  client.on("error", () => {});
  await client.connect();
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
