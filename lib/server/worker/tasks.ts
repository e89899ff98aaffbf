import type { Task, TaskList } from "graphile-worker";
import { z } from "zod";
import { id } from "@/lib/inputs/fields";
import { reoptimisationTasks } from "@/lib/server/advice/reoptimisation/jobs";
import { figureTasks, sweepFigures } from "@/lib/server/clients/figures/jobs";
import { asFirm } from "@/lib/server/firm/as-firm";
import { marketTasks } from "@/lib/server/markets/jobs";
import { sweepThrottles } from "@/lib/server/platform/throttle";
import { emailTasks } from "@/lib/server/survey/email/jobs";
import { surveyTasks } from "@/lib/server/survey/jobs";

/** Each of these tasks is one firm's work, and writes dates and numbers as that firm does. */
function forFirms(list: TaskList): TaskList {
  const scoped =
    (task: Task): Task =>
    async (payload, helpers) => {
      const { firmId } = z.object({ firmId: id }).parse(payload);
      await asFirm(firmId, async () => task(payload, helpers));
    };
  return Object.fromEntries(
    Object.entries(list).map(([name, task]) => [name, task && scoped(task)]),
  );
}

export const tasks: TaskList = {
  ...forFirms({
    ...surveyTasks,
    ...marketTasks,
    ...emailTasks,
    ...figureTasks,
    ...reoptimisationTasks,
  }),
  "sweep-figures": sweepFigures,
  "sweep-throttles": sweepThrottles,
};

export const crontab = ["17 * * * * sweep-throttles", "47 * * * * sweep-figures"].join("\n");
