import { sweepFigures } from "@/lib/server/clients/figures/jobs";
import { firstAccountLink } from "@/lib/server/firm/identity/first-account";
import { addMissingStandardMarkets } from "@/lib/server/markets/built-in";
import { settings } from "@/lib/server/platform/settings";
import { warmUp } from "@/lib/server/platform/solver/pool";
import { loadNext } from "@/lib/server/web/next";
import { openWebServer } from "@/lib/server/web/server";
import { startJobs } from "@/lib/server/worker/runner";
import { crontab, tasks } from "@/lib/server/worker/tasks";
import { openApplication } from "./application";
import { compareSecrets } from "./secret";
import { routeConsoleToLog, runService } from "./service";

interface StartOptions {
  webOnly?: boolean;
  development?: boolean;
}

export function start({ webOnly = false, development = false }: StartOptions): Promise<never> {
  Object.assign(process.env, { NODE_ENV: development ? "development" : "production" });
  return runService(async (defer) => {
    // The port comes first, so that a second start by mistake touches nothing.
    const web = await openWebServer({ development });
    await openApplication(defer);
    await compareSecrets(defer);
    await addMissingStandardMarkets();
    if (!development) routeConsoleToLog(defer);
    if (!webOnly) {
      await sweepFigures();
      defer(startJobs(tasks, crontab).stop);
    }
    const link = await firstAccountLink();
    const [handler] = await Promise.all([loadNext({ development }, defer), warmUp()]);
    web.serve(handler);
    defer(web.close);

    console.log(`Ballast is running at ${settings().publicUrl} (Ctrl-C stops it).`);
    if (link) console.log(`Create the first account with this one-time link:\n\n  ${link}\n`);
  });
}
