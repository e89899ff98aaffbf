import type { z } from "zod";
import { BallastError } from "@/lib/errors";
import { parse } from "@/lib/parse";
import type { AdvisorActor } from "@/lib/server/actor";
import { authenticate } from "./caller";
import { describeFailure, HTTP_STATUS } from "./failure";

export type Route = (request: Request, context: { params: Promise<unknown> }) => Promise<Response>;

const PRIVATE = { "Cache-Control": "no-store" };

/** Sends the result as JSON unless it is already a response, and any failure in the one error shape. */
export async function respond(work: () => Promise<unknown>): Promise<Response> {
  try {
    const result = await work();
    return result instanceof Response ? result : Response.json(result, { headers: PRIVATE });
  } catch (failure) {
    const error = describeFailure(failure);
    return Response.json({ error }, { status: HTTP_STATUS[error.code], headers: PRIVATE });
  }
}

/** The path's parameters, over those of the query string. */
export async function addressInput(request: Request, params: Promise<unknown>): Promise<object> {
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

export async function jsonBody(request: Request): Promise<unknown> {
  return request.json().catch(() => {
    throw new BallastError("invalid_input", "The body is not valid JSON.");
  });
}

export function bearerToken(request: Request): string {
  const token = /^Bearer ([\w-]+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (!token) throw new BallastError("unauthorised", "Send the header `Authorization: Bearer …`.");
  return token;
}

/** `fileName` may hold a client's name, so it is encoded rather than trusted. */
export function download(body: BodyInit, fileName: string, contentType: string): Response {
  const safe = fileName.replace(/[^\p{L}\p{N} ._-]/gu, "");
  const ascii = safe.replace(/[^\w .-]/g, "_");
  return new Response(body, {
    headers: {
      ...PRIVATE,
      "Content-Type": contentType,
      "Content-Disposition": `attachment; filename="${ascii}"; filename*=UTF-8''${encodeURIComponent(safe)}`,
    },
  });
}
