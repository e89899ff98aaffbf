import { dashboardSchema } from "@/lib/inputs/lists";
import { exportSessions } from "@/lib/server/book/export-sessions";
import { advisorRoute, download } from "@/lib/server/web/http/route";

export const GET = advisorRoute(dashboardSchema, async (actor, input) =>
  download(
    new File([await exportSessions(actor, input)], "sessions.csv", {
      type: "text/csv; charset=utf-8",
    }),
  ),
);
