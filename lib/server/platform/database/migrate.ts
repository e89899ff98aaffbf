import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Logger, runMigrations } from "graphile-worker";
import type pg from "pg";
import { BallastError } from "@/lib/errors";
import { settings } from "@/lib/server/platform/settings";
import { inTransaction, LOCKS, withConnection, withPool } from "./connection";

export interface AppliedMigration {
  name: string;
  checksum: string;
}

export interface Migration extends AppliedMigration {
  sql: string;
}

/** Prisma's own table, so that `prisma migrate` understands this database too. */
const CREATE_MIGRATIONS_TABLE = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

export function migrationsFolder(): string {
  return path.join(settings().packageRoot, "prisma", "migrations");
}

/** Oldest first. */
export function readMigrations(folder = migrationsFolder()): Migration[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => {
      // Git may check the file out with other line endings, which is no edit.
      const sql = readFileSync(path.join(folder, name, "migration.sql"), "utf8").replaceAll(
        "\r\n",
        "\n",
      );
      return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
    });
}

/**
 * Ballast records only migrations that it has finished. `prisma migrate` also leaves a row for one
 * that was rolled back, which is still to apply, and for one that stopped at an unknown point.
 */
export async function appliedMigrations(client: pg.Client): Promise<AppliedMigration[]> {
  const { rows } = await client.query<AppliedMigration & { finished: boolean }>(`
    SELECT DISTINCT ON (migration_name) migration_name AS name, checksum,
           finished_at IS NOT NULL AS finished
    FROM _prisma_migrations WHERE rolled_back_at IS NULL
    ORDER BY migration_name, finished_at DESC NULLS LAST`);
  const unfinished = rows.find(({ finished }) => !finished);
  if (unfinished) {
    throw new BallastError(
      "conflict",
      `Migration ${unfinished.name} was started and never finished, so part of it may be in place. Restore a backup with --force, or see "An unfinished migration" in docs/operating.md.`,
    );
  }
  return rows.map(({ name, checksum }) => ({ name, checksum }));
}

/** What is left to apply. Refuses applied migrations that this version does not have. */
export function pendingMigrations(applied: AppliedMigration[], known: Migration[]): Migration[] {
  for (const { name, checksum } of applied) {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) {
      throw new BallastError(
        "conflict",
        `This data comes from a newer version of Ballast (it has migration ${name}). Upgrade Ballast first.`,
      );
    }
    if (migration.checksum !== checksum) {
      throw new BallastError(
        "conflict",
        `Migration ${name} was edited after it was applied. Put the file back as it was, and make the change in a new migration.`,
      );
    }
  }
  return known.filter(({ name }) => !applied.some((migration) => migration.name === name));
}

export async function createMigrationsTable(client: pg.Client): Promise<void> {
  await client.query(CREATE_MIGRATIONS_TABLE);
}

/** Runs inside the caller's transaction. */
export async function applyMigration(client: pg.Client, migration: Migration): Promise<void> {
  await client.query(migration.sql).catch((error: Error) => {
    throw new BallastError("conflict", `Migration ${migration.name} failed: ${error.message}`);
  });
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), migration.checksum, migration.name],
  );
}

export async function migrateQueue(url: string): Promise<void> {
  await withPool(url, 1, (pgPool) => runMigrations({ pgPool, logger: new Logger(() => () => {}) }));
}

/** Brings the tables and the job queue up to date. Any number of processes may call it at once. */
export async function migrate(url: string, known = readMigrations()): Promise<void> {
  await withConnection(url, async (client) => {
    await client.query("SELECT pg_advisory_lock($1)", [LOCKS.migration]);
    await createMigrationsTable(client);
    const pending = pendingMigrations(await appliedMigrations(client), known);
    await migrateQueue(url);
    for (const migration of pending) {
      await inTransaction(client, () => applyMigration(client, migration));
    }
  });
}
