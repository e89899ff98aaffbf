import { openApiDocument } from "@/lib/server/api/openapi";

export function GET(): Response {
  return Response.json(openApiDocument());
}
