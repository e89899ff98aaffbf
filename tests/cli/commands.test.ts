import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { openCluster, serverPid } from "@/lib/server/platform/database/embedded/cluster";
import { scratchFolder } from "../support/postgres";

const BALLAST = path.resolve("bin/ballast.js");
const environment = (settings) => ({
  PATH: process.env.PATH,
  BALLAST_ENV_FILE: "none",
  ...settings,
});

function ballast(args, settings = {}) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [BALLAST, ...args],
      { env: environment(settings) },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

const failure = (status, words) => ({ status, stderr: expect.stringContaining(words) });

async function startWorker(home) {
  const worker = spawn(process.execPath, [BALLAST, "worker"], {
    env: environment({ BALLAST_HOME: home }),
    stdio: ["ignore", "pipe", "ignore"],
  });
  await once(worker.stdout, "data");
  return worker;
}

const postgresPid = async (home) => serverPid(await openCluster(home));
const home = scratchFolder();

test("explains itself", async () => {
  const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  expect(await ballast(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect((await ballast(["start", "--help"])).stdout).toContain("reset-password EMAIL");
  expect(await ballast(["strat"])).toMatchObject(failure(2, 'no command "strat"'));
  expect(await ballast(["solve"])).toMatchObject(failure(2, "Give one FILE"));
});

test("names a wrong setting before it creates anything", async () => {
  const unused = path.join(scratchFolder(), "home");
  const result = await ballast(["new-firm"], { BALLAST_HOME: unused, PORT: "eighty" });
  expect(result).toMatchObject(failure(1, "PORT: must be"));
  expect(fs.existsSync(unused)).toBe(false);
});

test("adopts the Postgres that kill -9 left behind, and stops it on Ctrl-C", async () => {
  const killed = await startWorker(home);
  const orphan = await postgresPid(home);
  killed.kill("SIGKILL");

  const next = await startWorker(home);
  const adopted = await postgresPid(home);
  next.kill("SIGINT");
  const [status] = await once(next, "exit");

  expect(orphan).not.toBeNull();
  expect([adopted, status]).toEqual([orphan, 0]);
  expect(await postgresPid(home)).toBeNull();
}, 120_000);

test("moves data and its secret to another home, and overwrites nothing unasked", async () => {
  const [from, to] = [{ BALLAST_HOME: home }, { BALLAST_HOME: scratchFolder() }];
  const file = path.join(scratchFolder(), "backup");
  const secretOf = ({ BALLAST_HOME }) => fs.readFileSync(path.join(BALLAST_HOME, "secret"), "utf8");

  expect((await ballast(["new-firm"], from)).stdout).toMatch(/^http:\/\/localhost:3000\/\S+\n$/);
  expect(await ballast(["backup", file], to)).toMatchObject(failure(1, "There is no database"));
  expect(await ballast(["backup", file], from)).toMatchObject({ status: 0 });
  expect(await ballast(["backup", file], from)).toMatchObject(failure(1, "already exists"));

  expect(await ballast(["restore", file], to)).toMatchObject({ status: 0 });
  expect(secretOf(to)).toBe(secretOf(from));
  expect(await ballast(["restore", file], to)).toMatchObject(failure(1, "already holds data"));
}, 120_000);

test("reads a settings file before anything else, and warns when it sets the secret aside", async () => {
  const BALLAST_ENV_FILE = path.join(scratchFolder(), "settings");
  const lines = [`BALLAST_HOME=${home}`, "PORT=4100", `BALLAST_SECRET=${"x".repeat(32)}`];
  fs.writeFileSync(BALLAST_ENV_FILE, lines.join("\n"));
  const { stdout, stderr } = await ballast(["new-firm"], { BALLAST_ENV_FILE });
  expect(stdout).toMatch(/^http:\/\/localhost:4100\//);
  expect(stderr).toContain("settings.generated_secret_unused");
  expect(stderr).not.toContain("xxxx");
  expect(await ballast(["set-owner", "nobody@example.com"], { BALLAST_ENV_FILE })).toMatchObject(
    failure(1, "There is no such advisor"),
  );
  expect(await ballast(["new-firm"], { BALLAST_ENV_FILE: `${home}/missing` })).toMatchObject(
    failure(1, "Cannot read the settings"),
  );
}, 120_000);
