import { approvalRefSchema } from "@/lib/inputs/review";
import { getPolicyStatement } from "@/lib/server/advice/reports/make-report";
import { advisorRoute, download } from "@/lib/server/web/http/route";

export const GET = advisorRoute(approvalRefSchema, async (actor, input) =>
  download(await getPolicyStatement(actor, input)),
);
