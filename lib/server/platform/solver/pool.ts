import { join } from "node:path";
import pLimit, { type LimitFunction } from "p-limit";
import { Piscina } from "piscina";
import { BallastError } from "@/lib/errors";
import { conventions } from "@/lib/locale/current";
import type { Market } from "@/lib/portfolio/market";
import { log } from "@/lib/server/platform/log";
import { settings } from "@/lib/server/platform/settings";
import type { Operations, Reply, Request } from "./worker";

/**
 * "quick" is for a survey's next question. "brief" work shares its threads, but leaves one free.
 * "slow" work has threads of its own, and a firm gets one at a time. So one firm's huge problem
 * holds up neither a next question nor another firm's work.
 */
export type Lane = "quick" | "brief" | "slow";

interface Threads {
  pool: Piscina<Request, Reply>;
  /** Work waits here rather than in the pool, so that the time limit counts only its own run. */
  admit: LimitFunction;
}

interface Solver {
  quick: Threads;
  slow: Threads;
  briefTurn: LimitFunction;
  firmTurns: Map<string, LimitFunction>;
}

const MOST_BRIEF_RETURNS = 20_000;
const MOST_WAITING_A_FIRM = 100;
const THREAD_HEAP_MB = 2048;
/** Roomy, since choosing a question makes much short-lived garbage. */
const THREAD_NURSERY_MB = 96;
/** These never stop for want of work. */
const WARM_THREADS = 2;
const IDLE_MS = 60_000;

// Next bundles this module more than once; one process should still have one set of threads.
const shared = globalThis as { ballastSolver?: Solver };

function startThreads(minThreads: number, maxThreads: number): Threads {
  const pool = new Piscina<Request, Reply>({
    filename: join(settings().packageRoot, "dist", "solver-worker.js"),
    minThreads,
    maxThreads,
    idleTimeout: IDLE_MS,
    resourceLimits: {
      maxOldGenerationSizeMb: THREAD_HEAP_MB,
      maxYoungGenerationSizeMb: THREAD_NURSERY_MB,
    },
  });
  pool.on("error", (error: unknown) => log.error("solver.thread_failed", { error }));
  return { pool, admit: pLimit(maxThreads) };
}

function solver(): Solver {
  if (!shared.ballastSolver) {
    const threads = settings().solverThreads;
    shared.ballastSolver = {
      quick: startThreads(Math.min(WARM_THREADS, threads), threads),
      slow: startThreads(0, Math.max(2, threads)),
      briefTurn: pLimit(Math.max(1, threads - 1)),
      firmTurns: new Map(),
    };
  }
  return shared.ballastSolver;
}

async function runWithinLimit({ pool }: Threads, request: Request): Promise<Reply> {
  const limitMs = settings().solverTimeoutMs;
  const signal = AbortSignal.timeout(limitMs);
  try {
    return await pool.run(request, { signal });
  } catch (error) {
    if (signal.aborted) {
      throw new BallastError(
        "solver_timeout",
        `The calculation was stopped after ${limitMs / 1000} s. Try again, or use a smaller market.`,
      );
    }
    log.error("solver.crashed", { operation: request.operation, error });
    throw new BallastError("solver_failed", "The calculation failed. Nothing was lost: try again.");
  }
}

function inFirmTurn(firmId: string, work: () => Promise<Reply>): Promise<Reply> {
  const { firmTurns } = solver();
  const turn = firmTurns.get(firmId) ?? pLimit(1);
  firmTurns.set(firmId, turn);
  if (turn.pendingCount >= MOST_WAITING_A_FIRM) {
    throw new BallastError(
      "unavailable",
      "Your firm has many calculations waiting. Try again in a moment.",
    );
  }
  return turn(work);
}

function runInLane(request: Request, lane: Lane, firmId: string): Promise<Reply> {
  const { quick, slow, briefTurn } = solver();
  const runOn = (threads: Threads): Promise<Reply> =>
    threads.admit(() => runWithinLimit(threads, request));
  switch (lane) {
    case "quick":
      return runOn(quick);
    case "brief":
      return briefTurn(() => runOn(quick));
    case "slow":
      return inFirmTurn(firmId, () => runOn(slow));
  }
}

/** The lane for a solve or two on this market. */
export function laneFor({ assets, returns }: Market): Lane {
  return assets.length * returns.length <= MOST_BRIEF_RETURNS ? "brief" : "slow";
}

/** Runs one of `./operations` in a worker thread, under the time limit. */
export async function compute<Name extends keyof Operations>(
  operation: Name,
  input: Parameters<Operations[Name]>[0],
  { firmId, lane }: { firmId: string; lane: Lane },
): Promise<Awaited<ReturnType<Operations[Name]>>> {
  const reply = await runInLane({ operation, input, conventions: conventions() }, lane, firmId);
  if ("error" in reply) throw new BallastError(reply.error.code, reply.error.message);
  return reply.output as Awaited<ReturnType<Operations[Name]>>;
}

/** For a web process. Cold threads would answer a first crowd of clients several times more slowly. */
export async function warmUp(): Promise<void> {
  const rehearsals = Array.from({ length: Math.min(WARM_THREADS, settings().solverThreads) }, () =>
    compute("rehearse", undefined, { firmId: "", lane: "quick" }),
  );
  await Promise.allSettled(rehearsals);
}

export async function closeSolver(): Promise<void> {
  const running = shared.ballastSolver;
  shared.ballastSolver = undefined;
  await Promise.all([running?.quick.pool.destroy(), running?.slow.pool.destroy()]);
}
