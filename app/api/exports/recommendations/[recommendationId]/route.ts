import { recommendationRefSchema } from "@/lib/inputs/sessions";
import { exportProblem } from "@/lib/server/advice/drafts/export-problem";
import { advisorRoute, download } from "@/lib/server/web/http/route";

export const GET = advisorRoute(recommendationRefSchema, async (actor, input) =>
  download(await exportProblem(actor, input)),
);
