import { openEmbeddedPostgres } from "@/lib/server/platform/database/embedded/server";
import { checkOutsideDatabase } from "@/lib/server/platform/database/outside";
import type { Defer } from "@/lib/server/platform/defer";
import { settings } from "@/lib/server/platform/settings";
import { reportFileSettings } from "./file-settings";
import { openHome } from "./home";

/** Runs a command, then closes what it opened, last first, whether or not it succeeded. */
export async function withResources(work: (defer: Defer) => Promise<void>): Promise<void> {
  const closers: (() => Promise<unknown>)[] = [];
  const failures: unknown[] = [];
  const note = (error: unknown): void => void failures.push(error);
  await work((close) => closers.unshift(close)).catch(note);
  for (const close of closers) await close().catch(note);
  if (failures.length > 0) throw failures[0];
}

/** Reaches the outside database or opens the embedded one, and leaves it in DATABASE_URL. */
export async function openDatabase(defer: Defer): Promise<string> {
  const configured = settings();
  reportFileSettings();
  if (process.env.DATABASE_URL) {
    const { schema } = await checkOutsideDatabase(configured.databaseUrl);
    process.env.BALLAST_DATABASE_SCHEMA = schema;
  } else {
    const server = await openEmbeddedPostgres(openHome());
    defer(server.close);
    process.env.DATABASE_URL = server.url;
  }
  return settings().databaseUrl;
}
