import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Logger, run, type TaskList, type WorkerEvents } from "graphile-worker";
import type pg from "pg";
import { connect, withPool } from "@/lib/server/platform/database/connection";
import { holdConnection } from "@/lib/server/platform/database/held-connection";
import { log } from "@/lib/server/platform/log";
import { settings } from "@/lib/server/platform/settings";
import { abandonedJobSweeper, showAlive } from "./abandoned-jobs";

export interface Jobs {
  /** Lets running jobs finish, for a few seconds at most. Another worker reclaims the rest. */
  stop(): Promise<void>;
}

const CONCURRENT_JOBS = 2;
const CONNECTIONS = CONCURRENT_JOBS + 2;
const POLL_MS = 1000;
const SWEEP_MS = 2000;
const DRAIN_MS = 5000;

/** graphile-worker's own lines quote payloads and error messages, so events are logged instead. */
const silent = new Logger(() => () => {});

function observeJobs(events: WorkerEvents): Set<string> {
  const started = new Set<string>();
  events.on("job:start", ({ job }) => started.add(job.id));
  events.on("job:complete", ({ job, error }) => {
    started.delete(job.id);
    const fields = { jobId: job.id, task: job.task_identifier, attempt: job.attempts };
    if (error) log.error("job.failed", { ...fields, error });
    else log.info("job.done", fields);
  });
  return started;
}

const pause = (ms: number, signal: AbortSignal): Promise<void> =>
  sleep(ms, undefined, { signal }).catch(() => {});

/** Runs one pool of workers until it is told to stop, gives up, or loses track of a job. */
async function runPool(
  pgPool: pg.Pool,
  taskList: TaskList,
  crontab: string,
  stopping: AbortSignal,
): Promise<void> {
  const { databaseUrl } = settings();
  const events: WorkerEvents = new EventEmitter();
  const running = observeJobs(events);
  let poolId = "";
  events.on("pool:create", ({ workerPool }) => (poolId = workerPool.id));

  const runner = await run({
    pgPool,
    taskList,
    // An empty string would send graphile-worker looking for a file.
    crontab: `${crontab}\n`,
    events,
    logger: silent,
    noHandleSignals: true,
    concurrency: CONCURRENT_JOBS,
    pollInterval: POLL_MS,
    // Only batched results are retried when the database is away as a job ends.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
  });
  let ended = false;
  void runner.promise.catch(() => {}).finally(() => (ended = true));
  const stopRunner = (): Promise<void> => runner.stop().catch(() => {});

  const held = await holdConnection("jobs", async () => {
    const client = await connect(databaseUrl);
    await showAlive(client, poolId);
    return client;
  }).catch(async (error: unknown) => {
    await stopRunner();
    throw error;
  });

  const sweep = abandonedJobSweeper(poolId, running);
  while (!stopping.aborted && !ended) {
    const lostTrack = await sweep(held.client()).catch(() => false);
    if (lostTrack) break;
    await pause(SWEEP_MS, stopping);
  }
  await stopRunner();
  await (await held.release()).end();
}

/** Runs jobs until stopped, through any outage. A job may run twice, so each must be idempotent. */
export function startJobs(tasks: TaskList, crontab: string): Jobs {
  const stopping = new AbortController();

  async function supervise(): Promise<void> {
    while (!stopping.signal.aborted) {
      await withPool(settings().databaseUrl, CONNECTIONS, (pool) =>
        runPool(pool, tasks, crontab, stopping.signal),
      ).catch((error: unknown) => log.error("jobs.interrupted", { error }));
      await pause(SWEEP_MS, stopping.signal);
    }
  }

  const supervising = supervise();
  return {
    async stop() {
      stopping.abort();
      await Promise.race([supervising, sleep(DRAIN_MS, undefined, { ref: false })]);
    },
  };
}
