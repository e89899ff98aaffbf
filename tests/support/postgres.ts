import { randomBytes } from "node:crypto";
import { mkdtempSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withConnection } from "@/lib/server/platform/database/connection";
import { openEmbeddedPostgres } from "@/lib/server/platform/database/embedded/server";

/** Call at the top of a test file. Returns a function that makes an empty database. */
export function setUpPostgres(beforeClosing = async () => {}) {
  let server;
  beforeAll(async () => {
    server = await openEmbeddedPostgres(process.env.BALLAST_TEST_HOME);
  });
  afterAll(async () => {
    try {
      await beforeClosing();
    } finally {
      await server?.close();
    }
  });
  return async () => {
    const name = `scratch_${randomBytes(8).toString("hex")}`;
    await query(server.url, `CREATE DATABASE ${name}`);
    return new URL(`/${name}`, server.url).href;
  };
}

/** A private folder that is removed after the run. */
export function scratchFolder() {
  return mkdtempSync(path.join(process.env.BALLAST_TEST_HOME, "scratch-"));
}

export async function query(url, sql, values?) {
  return (await withConnection(url, (client) => client.query(sql, values))).rows;
}

export function migration(name, sql) {
  return { name, sql, checksum: String(sql.length) };
}

/** Retries until `check` stops throwing, and gives up with its last error. */
export async function eventually(check) {
  const deadline = Date.now() + 40_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
