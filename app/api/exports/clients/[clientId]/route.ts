import { clientRefSchema } from "@/lib/inputs/clients";
import { exportRecord } from "@/lib/server/book/export-record";
import { advisorRoute, download } from "@/lib/server/web/http/route";

export const GET = advisorRoute(clientRefSchema, async (actor, input) =>
  download(await exportRecord(actor, input)),
);
