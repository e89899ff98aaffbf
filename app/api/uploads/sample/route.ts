import { z } from "zod";
import { sampleSchema } from "@/lib/inputs/layouts";
import { sampleFile } from "@/lib/server/markets/layouts";
import { advisorRoute } from "@/lib/server/web/http/route";
import { readUpload } from "@/lib/server/web/http/upload";

export const POST = advisorRoute(z.object({}), async (actor, _, request) =>
  sampleFile(actor, await readUpload(request, sampleSchema)),
);
