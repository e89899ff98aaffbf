import { createHmac, randomBytes } from "node:crypto";
import fs from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { BallastError } from "@/lib/errors";

export function homePath(): string {
  return path.resolve(process.env.BALLAST_HOME || path.join(homedir(), ".ballast"));
}

/** The folder of the embedded database and the generated secret, created if it is missing. */
export function openHome(): string {
  const home = homePath();
  try {
    fs.mkdirSync(home, { recursive: true, mode: 0o711 });
    fs.accessSync(home, fs.constants.W_OK);
  } catch {
    throw new BallastError("invalid_input", `BALLAST_HOME: cannot write to the folder ${home}`);
  }
  return home;
}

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
