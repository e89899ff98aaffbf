import { createHmac } from "node:crypto";
import { settings } from "@/lib/server/platform/settings";

/**
 * The token of an emailed link, minted from a row's id and the server's secret. The request stores
 * its hash and the job mints it again, so no token is stored, every retry carries the same link, and
 * a link can be revoked while its email is still waiting.
 */
export function linkToken(id: string): string {
  const digest = createHmac("sha256", settings().secret).update(`email-link:${id}`).digest();
  return digest.subarray(0, 24).toString("base64url");
}
