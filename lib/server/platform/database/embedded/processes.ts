import { spawnSync } from "node:child_process";
import fs from "node:fs";

const LIST_LIMIT_MS = 10_000;

/** What a program prints, or null if it could not answer. */
function ask(program: string, args: string[]): string | null {
  const { stdout, stderr, error } = spawnSync(program, args, {
    encoding: "utf8",
    env: process.env,
    timeout: LIST_LIMIT_MS,
    windowsHide: true,
  });
  return error || stderr ? null : stdout;
}

function exists(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/**
 * Whether this pid is a live Postgres, and not a zombie or another program that has the number now.
 * Where the system will not say, the answer is yes: two servers on one folder would corrupt it.
 */
export function isPostgres(pid: number, platform = process.platform): boolean {
  if (!exists(pid)) return false;
  if (platform === "linux") {
    return /^\d+ \(postgres\) [^ZX]/.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"));
  }
  if (platform === "win32") {
    const task = ask("tasklist", ["/FI", `PID eq ${pid}`, "/FO", "CSV", "/NH"]);
    return task === null || /^"postgres\.exe",/im.test(task);
  }
  const line = ask("ps", ["-o", "stat=", "-o", "ucomm=", "-p", String(pid)]);
  return line === null || /^\s*[^Z\s]\S*\s+postgres\s*$/.test(line);
}
