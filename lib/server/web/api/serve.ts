import { BallastError } from "@/lib/errors";
import { download, json, respond } from "@/lib/server/web/http/route";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";

const BASE = "/api/v1";

const PATTERNS = ENDPOINTS.map((endpoint) => ({
  endpoint,
  pattern: new RegExp(`^${endpoint.route.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
}));

function match(request: Request): { endpoint: Endpoint; pathInput: object } {
  const asked = `${request.method} ${new URL(request.url).pathname.slice(BASE.length)}`;
  for (const { endpoint, pattern } of PATTERNS) {
    const matched = pattern.exec(asked);
    if (matched) return { endpoint, pathInput: { ...matched.groups } };
  }
  throw new BallastError(
    "not_found",
    `There is no such request. ${BASE}/openapi.json lists them all.`,
  );
}

export async function serveApi(request: Request): Promise<Response> {
  return respond(async () => {
    const { endpoint, pathInput } = match(request);
    const { run, output, status } = endpoint;
    const result = await run(request, pathInput);
    if (typeof output === "string") return download(result as File);
    // Through JSON first, so that the schema checks dates as the caller will see them.
    return json(output.parse(JSON.parse(JSON.stringify(result ?? {}))), status);
  });
}
