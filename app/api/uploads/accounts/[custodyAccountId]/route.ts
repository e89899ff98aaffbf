import { accountRefSchema } from "@/lib/inputs/accounts";
import { oneFileSchema } from "@/lib/inputs/layouts";
import { readAccountHoldings } from "@/lib/server/clients/holdings/read-holdings";
import { advisorRoute } from "@/lib/server/web/http/route";
import { readUpload } from "@/lib/server/web/http/upload";

export const POST = advisorRoute(accountRefSchema, async (actor, ref, request) => {
  const { files, overrides } = await readUpload(request, oneFileSchema);
  return readAccountHoldings(actor, { ...ref, file: files[0], overrides });
});
