import { checkHealth } from "@/lib/server/platform/health";
import { respond } from "@/lib/server/web/http/route";

export async function GET(): Promise<Response> {
  return respond(checkHealth);
}
