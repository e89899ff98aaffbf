import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { inConventionScope } from "@/lib/server/platform/convention-scope";
import { log } from "@/lib/server/platform/log";
import { settings } from "@/lib/server/platform/settings";
import { limitBody } from "./body-limit";
import { identifyCaller, isCrossSite } from "./caller";
import { listen } from "./listen";
import { refuse } from "./refuse";
import { setSecurityHeaders } from "./security-headers";
import { requestClass } from "./upgrade";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface WebServer {
  /** Requests that came earlier have waited for this. */
  serve(handler: Handler): void;
  /** Lets running requests finish, for a few seconds at most. */
  close(): Promise<void>;
}

/** Longer than common proxies keep an idle connection, so that they never reuse a closed one. */
const KEEP_ALIVE_MS = 125_000;
const DRAIN_MS = 5000;

/** Listens, and guards every request before the app sees it. */
export async function openWebServer({ development }: { development: boolean }): Promise<WebServer> {
  const configured = settings();
  const https = configured.publicUrl.startsWith("https:");
  let serve: WebServer["serve"] = () => {};
  const handler = new Promise<Handler>((resolve) => (serve = resolve));

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    setSecurityHeaders(request, response, { development, https });
    if (isCrossSite(request, configured.publicUrl)) {
      return refuse(response, 403, {
        code: "forbidden",
        message: "Requests from other sites are refused.",
      });
    }
    if (!limitBody(request, response)) return;
    identifyCaller(request, configured);
    await (
      await handler
    )(request, response);
  }

  const options = { keepAliveTimeout: KEEP_ALIVE_MS, IncomingMessage: requestClass(development) };
  const server = createServer(options, (request, response) => {
    inConventionScope(() => respond(request, response)).catch((error: unknown) => {
      log.error("request.failed", { error });
      refuse(response, 500, { code: "internal", message: "Something went wrong. Try again." });
    });
  });
  await listen(server);

  return {
    serve,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        setTimeout(() => {
          server.closeAllConnections();
          resolve();
        }, DRAIN_MS).unref();
      }),
  };
}
