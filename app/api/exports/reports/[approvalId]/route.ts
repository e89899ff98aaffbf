import { approvalRefSchema } from "@/lib/inputs/review";
import { advisorRoute, download } from "@/lib/server/http/route";
import { makeReport } from "@/lib/server/review/make-report";

export const GET = advisorRoute(approvalRefSchema, async (actor, input) =>
  download(await makeReport(actor, input)),
);
