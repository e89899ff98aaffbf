import type { z } from "zod";
import { BallastError } from "@/lib/errors";
import { parse } from "@/lib/parse";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { describeFailure, HTTP_STATUS } from "@/lib/server/platform/failure";
import { authenticate } from "./caller";

export type Route = (request: Request, context: { params: Promise<unknown> }) => Promise<Response>;

const PRIVATE = { "Cache-Control": "no-store" };

export function json(body: unknown, status = 200): Response {
  return Response.json(body, { status, headers: PRIVATE });
}

/** Sends the result as JSON unless it is already a response, and any failure in the one error shape. */
export async function respond(work: () => Promise<unknown>): Promise<Response> {
  try {
    const result = await work();
    return result instanceof Response ? result : json(result);
  } catch (failure) {
    const error = describeFailure(failure);
    return json({ error }, HTTP_STATUS[error.code]);
  }
}

/** The path's parameters, over those of the query string. */
async function addressInput(request: Request, params: Promise<unknown>): Promise<object> {
  return Object.assign(Object.fromEntries(new URL(request.url).searchParams), await params);
}

/** A download or an upload for a signed-in advisor. `schema` checks what the address says. */
export function advisorRoute<Schema extends z.ZodType>(
  schema: Schema,
  handle: (actor: AdvisorActor, input: z.output<Schema>, request: Request) => Promise<unknown>,
): Route {
  return (request, { params }) =>
    respond(async () =>
      handle(await authenticate(), parse(schema, await addressInput(request, params)), request),
    );
}

/** An empty text counts as an object with no fields. `what` names the text in an error. */
export function readJsonObject(text: string, what: string): object {
  let value: unknown;
  try {
    value = JSON.parse(text || "{}");
  } catch {
    throw new BallastError("invalid_input", `${what} is not valid JSON.`);
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value;
  throw new BallastError("invalid_input", `${what} must be a JSON object.`);
}

export function bearerToken(request: Request): string {
  const token = /^Bearer ([\w-]+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (!token) throw new BallastError("unauthorised", "Send the header `Authorization: Bearer …`.");
  return token;
}

/** A file's name may hold a client's, so it is encoded rather than trusted. */
export function download(file: File): Response {
  const safe = file.name.replace(/[^\p{L}\p{N} ._-]/gu, "");
  const ascii = safe.replace(/[^\w .-]/g, "_");
  return new Response(file, {
    headers: {
      ...PRIVATE,
      "Content-Disposition": `attachment; filename="${ascii}"; filename*=UTF-8''${encodeURIComponent(safe)}`,
    },
  });
}
