// Usage: npm run check:install -- tarball|git [PLAYWRIGHT ARGUMENTS]
// Installs the last commit outside the checkout, and runs the browser tests against that copy.
import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { findFreePort } from "@/lib/server/platform/database/embedded/ports";

const [source, ...playwrightArgs] = process.argv.slice(2);
if (source !== "tarball" && source !== "git") {
  console.error("Say what to install from: npm run check:install -- tarball|git");
  process.exit(2);
}

const START_LIMIT_MS = 120_000;
const checkout = process.cwd();
const scratch = fs.mkdtempSync(path.join(tmpdir(), "ballast-install-"));
const ballast = path.join(scratch, "node_modules", ".bin", "ballast");
const port = await findFreePort();
const url = `http://localhost:${port}`;

const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(BALLAST_.*|DATABASE_URL|SMTP_URL|npm_config_local_prefix)$/.test(name),
);
const env = {
  ...(Object.fromEntries(inherited) as NodeJS.ProcessEnv),
  PORT: String(port),
  BALLAST_ENV_FILE: "none",
  BALLAST_HOME: path.join(scratch, "home"),
  E2E_BASE_URL: url,
  E2E_PACKAGE_ROOT: path.join(scratch, "node_modules", "ballast"),
};

function run(command: string, args: string[], cwd = scratch): void {
  console.log(`\n$ ${path.basename(command)} ${args.join(" ")}`);
  execFileSync(command, args, { cwd, env, stdio: "inherit" });
}

function packTarball(): string {
  const clone = path.join(scratch, "clone");
  run("git", ["clone", "--quiet", checkout, clone]);
  run("npm", ["pack", "--loglevel=error", "--pack-destination", scratch], clone);
  // The build must not lean on the folder that it was made in.
  fs.rmSync(clone, { recursive: true });
  const [tarball] = fs.readdirSync(scratch).filter((name) => name.endsWith(".tgz"));
  return path.join(scratch, tarball);
}

async function waitUntilHealthy(server: ChildProcess): Promise<void> {
  const deadline = Date.now() + START_LIMIT_MS;
  while (!(await fetch(`${url}/api/health`).catch(() => null))?.ok) {
    assert(server.exitCode === null && Date.now() < deadline, "Ballast did not become healthy");
    await sleep(500);
  }
}

async function whileRunning(work: () => void): Promise<void> {
  const server = spawn(ballast, ["start"], { cwd: scratch, env, stdio: "inherit" });
  const exited = once(server, "exit");
  try {
    await waitUntilHealthy(server);
    work();
  } finally {
    server.kill("SIGINT");
    await exited;
  }
  assert.equal(server.exitCode, 0);
}

try {
  const spec = source === "git" ? `git+${pathToFileURL(checkout)}` : packTarball();
  fs.writeFileSync(path.join(scratch, "package.json"), "{}");
  run("npm", ["install", "--loglevel=error", "--no-audit", "--no-fund", spec]);
  run(ballast, ["--version"]);
  run(ballast, ["--help"]);
  await whileRunning(() => {
    run("npx", ["playwright", "test", ...playwrightArgs], checkout);
    run(ballast, ["backup", "saved.ballast"]);
  });
  run(ballast, ["restore", "saved.ballast", "--force"]);
  await whileRunning(() => run(ballast, ["new-firm"]));
  console.log(`\nBallast works when installed from ${source}.`);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
