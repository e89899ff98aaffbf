import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { disconnect } from "@/lib/server/platform/database/client";
import {
  clusterUrl,
  openCluster,
  serverPid,
} from "@/lib/server/platform/database/embedded/cluster";
import { findFreePort } from "@/lib/server/platform/database/embedded/ports";
import { openEmbeddedPostgres } from "@/lib/server/platform/database/embedded/server";
import { closeSolver } from "@/lib/server/platform/solver/pool";

/** One `ballast` process. */
export interface Running {
  /** Where it listens, if it is a web process. */
  url: string;
  /** The lines of its log so far. */
  log: string[];
  stop(signal: NodeJS.Signals): Promise<void>;
}

/** The production build on a throw-away embedded database, all on loopback. */
export interface Installation {
  run(args: string[], settings?: Record<string, string>): Promise<Running>;
  killPostgres(): Promise<void>;
  close(): Promise<void>;
}

const BALLAST = path.resolve(import.meta.dirname, "../../bin/ballast.js");
const SECRET = "a-secret-for-a-database-that-is-thrown-away";

async function run(args: string[], settings: Record<string, string>): Promise<Running> {
  const port = settings.PORT ?? String(await findFreePort());
  const env = {
    PATH: process.env.PATH,
    BALLAST_ENV_FILE: "none",
    NODE_ENV: "production" as const,
    ...settings,
    PORT: port,
  };
  const child = spawn(process.execPath, [BALLAST, ...args], { env });
  const exited = once(child, "exit");
  const log: string[] = [];
  createInterface({ input: child.stderr }).on("line", (line) => log.push(line));
  // Each command prints its first line once it is ready.
  await Promise.race([once(child.stdout, "data"), exited]);
  if (child.exitCode !== null) throw new Error(`ballast ${args[0]} failed:\n${log.join("\n")}`);
  return {
    url: `http://127.0.0.1:${port}`,
    log,
    async stop(signal) {
      child.kill(signal);
      await exited;
    },
  };
}

/**
 * Also points this process's use cases at the same database. They reach it by its address alone,
 * so only the processes under test can bring a dead Postgres back.
 */
export function install(): Installation {
  const home = fs.mkdtempSync(path.join(tmpdir(), "ballast-live-"));
  const started: Running[] = [];
  for (const name of ["SMTP_URL", "BALLAST_URL"]) delete process.env[name];
  process.env.BALLAST_SECRET = SECRET;
  return {
    async run(args, settings) {
      const running = await run(args, { BALLAST_HOME: home, BALLAST_SECRET: SECRET, ...settings });
      started.push(running);
      process.env.DATABASE_URL = clusterUrl(await openCluster(home));
      return running;
    },
    async killPostgres() {
      const pid = serverPid(await openCluster(home));
      if (!pid) throw new Error("Postgres is not running.");
      process.kill(pid, "SIGKILL");
    },
    async close() {
      await closeSolver();
      await disconnect();
      await Promise.all(started.map((running) => running.stop("SIGTERM")));
      // Killed processes leave Postgres running, and its last user stops it.
      await (await openEmbeddedPostgres(home)).close();
      fs.rmSync(home, { recursive: true, force: true });
    },
  };
}
