import { clientRefSchema } from "@/lib/inputs/clients";
import { exportRecord } from "@/lib/server/clients/export-record";
import { advisorRoute, download } from "@/lib/server/http/route";

export const GET = advisorRoute(clientRefSchema, async (actor, input) =>
  download(await exportRecord(actor, input)),
);
