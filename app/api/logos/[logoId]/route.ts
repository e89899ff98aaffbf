import { logoRefSchema } from "@/lib/inputs/firm";
import { parse } from "@/lib/parse";
import { publicLogo } from "@/lib/server/firm/logo";
import { respond, type Route } from "@/lib/server/web/http/route";

export const GET: Route = (_, { params }) =>
  respond(async () => publicLogo(parse(logoRefSchema, await params)));
