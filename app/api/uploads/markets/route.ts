import { z } from "zod";
import { addMarketSchema } from "@/lib/inputs/markets";
import { advisorRoute } from "@/lib/server/http/route";
import { readUpload } from "@/lib/server/http/upload";
import { addMarket } from "@/lib/server/markets/add-market";

export const POST = advisorRoute(z.object({}), async (actor, _, request) =>
  addMarket(actor, await readUpload(request, addMarketSchema)),
);
