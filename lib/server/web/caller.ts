import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import type { Settings } from "@/lib/server/platform/settings";

const SAFE_METHODS = ["GET", "HEAD", "OPTIONS"];

/** Whether a page of another origin made a browser try to change something. Programs send neither header. */
export function isCrossSite({ method = "", headers }: IncomingMessage, publicUrl: string): boolean {
  if (SAFE_METHODS.includes(method)) return false;
  const { origin, host, "sec-fetch-site": site } = headers;
  if (site !== undefined && site !== "same-origin" && site !== "none") return true;
  if (origin === undefined || origin === publicUrl) return false;
  const url = URL.parse(origin);
  // The public host under another scheme is what a network attacker would use.
  return url === null || url.host !== host || url.host === new URL(publicUrl).host;
}

function callerAddress({ headers, socket }: IncomingMessage, trustProxy: boolean): string {
  // Only the last hop was written by the proxy. The caller may have made up the rest.
  const lastHop = String(headers["x-forwarded-for"]).split(",").at(-1)?.trim() ?? "";
  const address = trustProxy && isIP(lastHop) ? lastHop : (socket.remoteAddress ?? "unknown");
  return address.replace(/^::ffff:(?=\d+\.)/, "");
}

/** Overwrites the headers that say who is calling, so that the app can believe them. */
export function identifyCaller(
  request: IncomingMessage,
  { trustProxy, publicUrl }: Settings,
): void {
  const { headers } = request;
  const address = callerAddress(request, trustProxy);
  headers["x-ballast-address"] = address;
  headers["x-forwarded-for"] = address;
  // Next compares this with Origin before a server action, and a proxy may have rewritten Host.
  headers["x-forwarded-host"] =
    headers.origin === publicUrl ? new URL(publicUrl).host : headers.host;
  if (!trustProxy) delete headers["x-forwarded-proto"];
}
