import { recommendationRefSchema } from "@/lib/inputs/sessions";
import { advisorRoute, download } from "@/lib/server/http/route";
import { exportProblem } from "@/lib/server/recommendations/export-problem";

export const GET = advisorRoute(recommendationRefSchema, async (actor, input) =>
  download(await exportProblem(actor, input)),
);
