import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { BallastError } from "@/lib/errors";

/** Postgres refuses to run as root, so root runs it as `nobody`. */
const NOBODY = 65_534;
const LAST_WORDS_MS = 500;

export function runsAsRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Whether any account can pass through this folder and all those above it. */
export function isOpenToOthers(folder: string): boolean {
  const real = fs.realpathSync(folder);
  const parent = path.dirname(real);
  return (fs.statSync(real).mode & 0o001) !== 0 && (parent === real || isOpenToOthers(parent));
}

/** Gives a folder to the account that runs Postgres. A copy made by root needs this again. */
export function handOver(folder: string): void {
  fs.chmodSync(folder, 0o700);
  if (!runsAsRoot() || fs.statSync(folder).uid === NOBODY) return;
  for (const file of [...fs.readdirSync(folder, { recursive: true, encoding: "utf8" }), ""]) {
    fs.lchownSync(path.join(folder, file), NOBODY, NOBODY);
  }
}

/** Runs one of Postgres's programs on a data folder. */
export async function runOnData(
  program: string,
  data: string,
  args: string[],
  input?: string,
): Promise<void> {
  // The child enters the folder while it is still root. Naming the folder as its working directory
  // then spares `nobody` the path to it, which may lead through one as private as /root.
  const PGDATA = runsAsRoot() && process.platform === "linux" ? "/proc/self/cwd" : data;
  const { NODE_ENV, SystemRoot, ComSpec } = process.env;
  const child = spawn(program, args, {
    cwd: data,
    env: { NODE_ENV, SystemRoot, ComSpec, LC_ALL: "C", PGDATA },
    stdio: ["pipe", "ignore", "pipe"],
    // A console of its own, or Ctrl-C would stop the server under those who still use it.
    windowsHide: true,
    ...(runsAsRoot() ? { uid: NOBODY, gid: NOBODY } : {}),
  });
  let complaint = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => (complaint += text));
  const heardOut = new Promise((resolve) => child.stderr.once("close", resolve));
  // A program that fails before it reads its input says why through its status.
  child.stdin.on("error", () => {}).end(input);

  // Not "close": on Windows the server inherits pg_ctl's pipes, and holds them for as long as it runs.
  const [status] = await once(child, "exit");
  if (status !== 0) await Promise.race([heardOut, sleep(LAST_WORDS_MS)]);
  child.stderr.destroy();
  if (status === 0) return;
  const reason = complaint.trim() || `status ${status ?? child.signalCode}`;
  throw new BallastError("unavailable", `Postgres's ${path.basename(program)} failed: ${reason}`);
}
