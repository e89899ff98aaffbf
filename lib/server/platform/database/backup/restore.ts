import { pipeline } from "node:stream/promises";
import pg from "pg";
import copy from "pg-copy-streams";
import { BallastError } from "@/lib/errors";
import { DEADLOCK, inTransaction, LOCKS, withConnection } from "../connection";
import {
  applyMigration,
  createMigrationsTable,
  type Migration,
  migrateQueue,
  pendingMigrations,
  readMigrations,
} from "../migrate";
import { copyTarget, dropEverything, listTables, withoutKeysAndTriggers } from "./catalogue";
import {
  type BackupReader,
  type Header,
  openBackup,
  PORTABLE_OUTPUT,
  verifyBackup,
} from "./format";
import { replaceJobs } from "./queued-jobs";

interface RestoreOptions {
  /** Whether data that is already there may be replaced. */
  force: boolean;
  migrations?: Migration[];
}

const MOST_ATTEMPTS = 3;

/** Makes a running app wait, so that nothing is written between the check for data and the drop. */
async function claimTables(client: pg.Client, force: boolean): Promise<void> {
  const tables = (await listTables(client)).map(({ name }) => pg.escapeIdentifier(name));
  if (tables.length > 0) await client.query(`LOCK ${tables.join(", ")}`);
  if (force) return;
  for (const table of tables) {
    if ((await client.query(`SELECT FROM ${table} LIMIT 1`)).rowCount) {
      throw new BallastError(
        "conflict",
        "The database already holds data, and nothing was changed. Add --force to replace all of it with the backup.",
      );
    }
  }
}

async function loadRows(client: pg.Client, backup: BackupReader): Promise<void> {
  const copyInto = (target: string): Promise<void> =>
    pipeline(backup.nextRows(), client.query(copy.from(`COPY ${target} FROM STDIN`)));

  await withoutKeysAndTriggers(client, async () => {
    for (const table of backup.header.tables) {
      // A migration may have put rows here, which the backup holds too.
      await client.query(`TRUNCATE ${pg.escapeIdentifier(table.name)}`);
      await copyInto(copyTarget(table));
    }
  });
  for (const { name, value } of backup.header.sequences) {
    await client.query("SELECT setval(quote_ident($1), $2)", [name, value]);
  }
  await replaceJobs(client, copyInto);
}

/** Rebuilds the tables as they were at the backup, fills them, and then applies later migrations. */
async function replaceData(client: pg.Client, file: string, known: Migration[]): Promise<void> {
  const backup = await openBackup(file);
  try {
    const later = pendingMigrations(backup.header.migrations, known);
    await dropEverything(client);
    await createMigrationsTable(client);
    for (const migration of known) {
      if (!later.includes(migration)) await applyMigration(client, migration);
    }
    await loadRows(client, backup);
    for (const migration of later) await applyMigration(client, migration);
  } finally {
    await backup.close();
  }
}

/** Loads a backup in one transaction, so that a failure changes nothing. */
export async function restoreBackup(
  url: string,
  file: string,
  { force, migrations = readMigrations() }: RestoreOptions,
): Promise<Header> {
  const header = await verifyBackup(file);
  return withConnection(url, async (client) => {
    await client.query("SELECT pg_advisory_lock($1)", [LOCKS.migration]);
    await migrateQueue(url);
    for (let attempt = 1; ; attempt += 1) {
      try {
        await inTransaction(client, async () => {
          await client.query(PORTABLE_OUTPUT);
          await claimTables(client, force);
          await replaceData(client, file, migrations);
        });
        return header;
      } catch (error) {
        // A running app takes its locks in another order.
        const deadlocked = error instanceof pg.DatabaseError && error.code === DEADLOCK;
        if (!deadlocked || attempt === MOST_ATTEMPTS) throw error;
      }
    }
  });
}
