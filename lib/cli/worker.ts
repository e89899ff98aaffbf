import { sweepFigures } from "@/lib/server/clients/figures/jobs";
import { startJobs } from "@/lib/server/worker/runner";
import { crontab, tasks } from "@/lib/server/worker/tasks";
import { openApplication } from "./application";
import { compareSecrets } from "./secret";
import { routeConsoleToLog, runService } from "./service";

export function worker(): Promise<never> {
  return runService(async (defer) => {
    await openApplication(defer);
    await compareSecrets(defer);
    routeConsoleToLog(defer);
    await sweepFigures();
    defer(startJobs(tasks, crontab).stop);
    console.log("Ballast is running jobs. Ctrl-C stops it.");
  });
}
