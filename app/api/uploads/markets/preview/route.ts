import { z } from "zod";
import { previewDataSchema } from "@/lib/inputs/markets";
import { previewMarket } from "@/lib/server/markets/add-market";
import { advisorRoute } from "@/lib/server/web/http/route";
import { readUpload } from "@/lib/server/web/http/upload";

export const POST = advisorRoute(z.object({}), async (actor, _, request) =>
  previewMarket(actor, await readUpload(request, previewDataSchema)),
);
