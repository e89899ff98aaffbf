import { types } from "node:util";
import type { Defer } from "@/lib/server/platform/defer";
import { log } from "@/lib/server/platform/log";
import { reportFailure } from "./failure";
import { withResources } from "./resources";

/** Starts a long-lived process's parts, closes them on Ctrl-C or the like, and exits. */
export async function runService(open: (defer: Defer) => Promise<void>): Promise<never> {
  // These stay attached: under npm, one Ctrl-C arrives twice.
  const signalled = new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
  });
  // Writing to a closed terminal must not cut the shutdown short.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  process.on("unhandledRejection", (error) => log.error("process.unhandled_rejection", { error }));

  const status = await withResources(async (defer) => {
    await open(defer);
    log.info("process.stopping", { signal: await signalled });
  }).then(() => 0, reportFailure);
  // Next keeps timers and threads of its own that nothing else would end.
  process.exit(status);
}

/** Next and graphile-worker print errors that they catch, and the messages can quote clients' data. */
export function routeConsoleToLog(defer: Defer): void {
  const { warn, error, trace } = console;
  const report =
    (level: "warn" | "error") =>
    (...parts: unknown[]) =>
      log[level]("library.reported", { error: parts.find((part) => types.isNativeError(part)) });
  Object.assign(console, { warn: report("warn"), error: report("error"), trace: report("error") });
  defer(async () => Object.assign(console, { warn, error, trace }));
}
