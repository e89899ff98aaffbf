import { oneFileSchema } from "@/lib/inputs/layouts";
import { sessionRefSchema } from "@/lib/inputs/sessions";
import { readHoldings } from "@/lib/server/holdings/read-holdings";
import { advisorRoute } from "@/lib/server/http/route";
import { readUpload } from "@/lib/server/http/upload";

export const POST = advisorRoute(sessionRefSchema, async (actor, { sessionId }, request) => {
  const { files, overrides } = await readUpload(request, oneFileSchema);
  return readHoldings(actor, { sessionId, file: files[0], overrides });
});
