import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";

/** Postgres refuses to run as root, so root runs it as `nobody`. */
const NOBODY = 65_534;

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
  const run = promisify(execFile)(program, args, {
    cwd: data,
    env: {
      NODE_ENV: process.env.NODE_ENV,
      SystemRoot: process.env.SystemRoot,
      LC_ALL: "C",
      PGDATA,
    },
    ...(runsAsRoot() ? { uid: NOBODY, gid: NOBODY } : {}),
  });
  run.child.stdin?.end(input);
  await run;
}
