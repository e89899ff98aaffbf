import { oneFileSchema } from "@/lib/inputs/layouts";
import { sessionRefSchema } from "@/lib/inputs/sessions";
import { readHoldings } from "@/lib/server/clients/holdings/read-holdings";
import { advisorRoute } from "@/lib/server/web/http/route";
import { readUpload } from "@/lib/server/web/http/upload";

export const POST = advisorRoute(sessionRefSchema, async (actor, { sessionId }, request) => {
  const { files, overrides } = await readUpload(request, oneFileSchema);
  return readHoldings(actor, { sessionId, file: files[0], overrides });
});
