import { sessionRefSchema } from "@/lib/inputs/sessions";
import { exportTrades } from "@/lib/server/advice/review/list-trades";
import { advisorRoute, download } from "@/lib/server/web/http/route";

export const GET = advisorRoute(sessionRefSchema, async (actor, input) =>
  download(await exportTrades(actor, input)),
);
