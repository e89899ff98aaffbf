import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type pg from "pg";
import copy from "pg-copy-streams";
import { BallastError } from "@/lib/errors";
import { LOCKS, withConnection } from "../connection";
import { appliedMigrations } from "../migrate";
import { copyTarget, hasMigrationsTable, listSequences, listTables } from "./catalogue";
import { type BackedUpSecret, END_OF_ROWS, FORMAT, type Header, PORTABLE_OUTPUT } from "./format";
import { SELECT_JOBS } from "./queued-jobs";

async function writeSnapshot(
  client: pg.Client,
  file: string,
  secret?: BackedUpSecret,
): Promise<number> {
  await client.query(
    `SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY; ${PORTABLE_OUTPUT}`,
  );
  const header: Header = {
    format: FORMAT,
    createdAt: new Date().toISOString(),
    secret,
    migrations: await appliedMigrations(client),
    tables: await listTables(client),
    sequences: await listSequences(client),
  };
  let rowCount = 0;

  async function* contents(): AsyncGenerator<Buffer> {
    yield Buffer.from(`${JSON.stringify(header)}\n`);
    for (const source of [...header.tables.map(copyTarget), `(${SELECT_JOBS})`]) {
      const rows = client.query(copy.to(`COPY ${source} TO STDOUT`));
      yield* rows;
      yield END_OF_ROWS;
      rowCount += rows.rowCount;
    }
  }

  const output = fs.createWriteStream(file, { flags: "wx", mode: 0o600, flush: true });
  await pipeline(contents, createGzip(), output);
  return rowCount;
}

/** Saves one moment of a database that may be in use, and returns the number of rows. */
export async function writeBackup(
  url: string,
  file: string,
  secret?: BackedUpSecret,
): Promise<number> {
  const draft = `${file}.${process.pid}.partial`;
  try {
    const rowCount = await withConnection(url, async (client) => {
      await client.query("SELECT pg_advisory_lock_shared($1)", [LOCKS.migration]);
      if (!(await hasMigrationsTable(client))) {
        throw new BallastError("not_found", "Ballast has never run on this database.");
      }
      // No rollback on failure: it would wait behind a COPY that nobody reads any more.
      await client.query("BEGIN");
      return writeSnapshot(client, draft, secret);
    });
    fs.renameSync(draft, file);
    return rowCount;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
