import { z } from "zod";
import { addMarketSchema } from "@/lib/inputs/markets";
import { addMarket } from "@/lib/server/markets/add-market";
import { advisorRoute } from "@/lib/server/web/http/route";
import { readUpload } from "@/lib/server/web/http/upload";

export const POST = advisorRoute(z.object({}), async (actor, _, request) =>
  addMarket(actor, await readUpload(request, addMarketSchema)),
);
