import type { TaskList } from "graphile-worker";
import { emailTasks } from "@/lib/server/email/jobs";
import { marketTasks } from "@/lib/server/markets/jobs";
import { surveyTasks } from "@/lib/server/survey/jobs";
import { sweepThrottles } from "@/lib/server/throttle";

export const tasks: TaskList = {
  ...surveyTasks,
  ...marketTasks,
  ...emailTasks,
  "sweep-throttles": sweepThrottles,
};

export const crontab = "17 * * * * sweep-throttles";
