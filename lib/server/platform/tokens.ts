import { createHash, randomBytes } from "node:crypto";

/** 192 random bits, safe in a URL. */
export function newToken(): string {
  return randomBytes(24).toString("base64url");
}

/** Tokens are random, so a fast hash is enough to keep a copy of the database from yielding them. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

export function hoursFromNow(hours: number): Date {
  return new Date(Date.now() + hours * 3_600_000);
}
