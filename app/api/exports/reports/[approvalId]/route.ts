import { reportRefSchema } from "@/lib/inputs/review";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { advisorRoute, download } from "@/lib/server/web/http/route";

export const GET = advisorRoute(reportRefSchema, async (actor, input) =>
  download(await makeReport(actor, input)),
);
