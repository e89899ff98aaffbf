import { marketRefSchema, newVersionSchema } from "@/lib/inputs/markets";
import { advisorRoute } from "@/lib/server/http/route";
import { readUpload } from "@/lib/server/http/upload";
import { addMarketData } from "@/lib/server/markets/versions";

export const POST = advisorRoute(marketRefSchema, async (actor, { marketId }, request) =>
  addMarketData(actor, {
    ...(await readUpload(request, newVersionSchema.omit({ marketId: true }))),
    marketId,
  }),
);
