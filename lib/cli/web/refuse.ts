import type { ServerResponse } from "node:http";
import type { ErrorBody } from "@/lib/errors";

const LINGER_MS = 2000;

/** Answers at once, without waiting for the request's body. */
export function refuse(response: ServerResponse, status: number, error: ErrorBody): void {
  if (!response.headersSent) {
    response.writeHead(status, { "Content-Type": "application/json" });
    response.end(JSON.stringify({ error }));
  }
  // Hanging up on a sender at once would lose it the answer, and never would let it send for ever.
  const { req: request } = response;
  setTimeout(() => request.complete || request.destroy(), LINGER_MS).unref();
}
