import type { TaskList } from "graphile-worker";
import { z } from "zod";
import { id } from "@/lib/inputs/fields";
import { workOutReoptimisations } from "./work-out";

export const reoptimisationTasks: TaskList = {
  reoptimise: async (payload, { job }) => {
    const batch = z.object({ firmId: id, marketVersionId: id, sessionIds: id.array() });
    await workOutReoptimisations(batch.parse(payload), job.attempts >= job.max_attempts);
  },
};
