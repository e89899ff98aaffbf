import { marketRefSchema, newVersionSchema } from "@/lib/inputs/markets";
import { addMarketData } from "@/lib/server/markets/versions";
import { advisorRoute } from "@/lib/server/web/http/route";
import { readUpload } from "@/lib/server/web/http/upload";

export const POST = advisorRoute(marketRefSchema, async (actor, { marketId }, request) =>
  addMarketData(actor, {
    ...(await readUpload(request, newVersionSchema.omit({ marketId: true }))),
    marketId,
  }),
);
