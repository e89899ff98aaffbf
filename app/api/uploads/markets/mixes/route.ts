import { z } from "zod";
import { previewDataSchema } from "@/lib/inputs/markets";
import { previewUploadSettings } from "@/lib/server/markets/preview-settings";
import { advisorRoute } from "@/lib/server/web/http/route";
import { readUpload } from "@/lib/server/web/http/upload";

export const POST = advisorRoute(z.object({}), async (actor, _, request) =>
  previewUploadSettings(actor, await readUpload(request, previewDataSchema)),
);
