import { marketRefSchema, newMonthsSchema } from "@/lib/inputs/markets";
import { addMonths } from "@/lib/server/markets/add-months";
import { advisorRoute } from "@/lib/server/web/http/route";
import { readUpload } from "@/lib/server/web/http/upload";

export const POST = advisorRoute(marketRefSchema, async (actor, { marketId }, request) =>
  addMonths(actor, { ...(await readUpload(request, newMonthsSchema)), marketId }),
);
