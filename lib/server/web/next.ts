import { readFileSync } from "node:fs";
import { isIPv6 } from "node:net";
import path from "node:path";
import nextEnv from "@next/env";
import type { Defer } from "@/lib/server/platform/defer";
import { settings } from "@/lib/server/platform/settings";
import type { Handler } from "./server";
import { requireSameBuild } from "./version-skew";

const LOOPBACK_FOR: Record<string, string> = { "0.0.0.0": "127.0.0.1", "::": "::1" };

export async function loadNext(
  { development }: { development: boolean },
  defer: Defer,
): Promise<Handler> {
  const { packageRoot, host, port } = settings();
  const self = LOOPBACK_FOR[host] ?? host;
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  // Next fetches a server action's redirect from itself. Unset, it would go by the Host header.
  process.env.__NEXT_PRIVATE_ORIGIN = `http://${isIPv6(self) ? `[${self}]` : self}:${port}`;
  const buildId = development
    ? ""
    : readFileSync(path.join(packageRoot, ".next", "BUILD_ID"), "utf8").trim();
  process.env.NEXT_DEPLOYMENT_ID = buildId;
  // `.env` files were read before any setting was, or not at all. Next must not read them now, nor
  // put the environment back as it was then.
  process.env.__NEXT_PROCESSED_ENV = "true";
  nextEnv.updateInitialEnv(process.env);

  const { default: next } = await import("next");
  const app = next({ dir: packageRoot, dev: development, port });
  await app.prepare();
  defer(() => app.close());
  const handle = app.getRequestHandler();
  return async (request, response) => {
    if (requireSameBuild(request, response, buildId)) await handle(request, response);
  };
}
