import { z } from "zod";
import { sessionRefSchema } from "@/lib/inputs/sessions";
import { readHoldings } from "@/lib/server/holdings/save-holdings";
import { advisorRoute } from "@/lib/server/http/route";
import { readUpload } from "@/lib/server/http/upload";

export const POST = advisorRoute(sessionRefSchema, async (actor, { sessionId }, request) => {
  const { files } = await readUpload(request, z.object({}));
  return readHoldings(actor, { sessionId, file: files[0] });
});
