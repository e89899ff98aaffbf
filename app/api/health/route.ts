import { checkHealth } from "@/lib/server/health";
import { respond } from "@/lib/server/http/route";

export async function GET(): Promise<Response> {
  return respond(checkHealth);
}
