import { openApiDocument } from "@/lib/server/web/api/openapi";

export function GET(): Response {
  return Response.json(openApiDocument());
}
