import { createHmac, randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { connect } from "@/lib/server/platform/database/connection";
import { holdConnection } from "@/lib/server/platform/database/held-connection";
import type { Defer } from "@/lib/server/platform/defer";
import { log } from "@/lib/server/platform/log";
import { settings } from "@/lib/server/platform/settings";
import { homePath, openHome } from "./home";

const secretFile = (): string => path.join(homePath(), "secret");

export function storedSecret(): string | undefined {
  return fs.existsSync(secretFile()) ? fs.readFileSync(secretFile(), "utf8").trim() : undefined;
}

function draftSecret(secret: string): string {
  const draft = path.join(openHome(), `secret.${process.pid}`);
  fs.writeFileSync(draft, `${secret}\n`, { mode: 0o600, flush: true });
  return draft;
}

export function replaceSecret(secret: string): void {
  fs.renameSync(draftSecret(secret), secretFile());
}

/** The stored secret, generated the first time. */
export function ensureSecret(): string {
  const stored = storedSecret();
  if (stored !== undefined) return stored;
  const draft = draftSecret(randomBytes(32).toString("base64url"));
  try {
    // Unlike a rename, this fails if another process got there first.
    fs.linkSync(draft, secretFile());
  } catch (error) {
    if (!fs.existsSync(secretFile())) throw error;
  } finally {
    fs.rmSync(draft);
  }
  return ensureSecret();
}

/** Tells secrets apart without giving them away. */
export function fingerprint(secret: string): string {
  return createHmac("sha256", secret).update("fingerprint").digest("hex").slice(0, 16);
}

/** Each process shows its secret's fingerprint as the name of a connection, for others to compare. */
export async function compareSecrets(defer: Defer): Promise<void> {
  const name = `ballast secret ${fingerprint(settings().secret)}`;
  const held = await holdConnection("secret check", async () => {
    const client = await connect(settings().databaseUrl);
    await client.query("SELECT set_config('application_name', $1, false)", [name]);
    return client;
  });
  defer(async () => (await held.release()).end());
  const { rowCount } = await held.client().query(
    `SELECT FROM pg_stat_activity WHERE datname = current_database()
       AND application_name LIKE 'ballast secret %' AND application_name <> $1`,
    [name],
  );
  if (rowCount) {
    log.warn("settings.secret_differs", {
      advice: "Another process on this database has another secret. Give all one BALLAST_SECRET.",
    });
  }
}
