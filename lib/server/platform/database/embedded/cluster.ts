import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { BallastError } from "@/lib/errors";
import { handOver, runOnData, runsAsRoot } from "./account";
import { findPrograms } from "./binaries";
import { createFolderOnce } from "./create-folder";
import { findFreePort, isPortFree } from "./ports";
import { isPostgres } from "./processes";

/** A Postgres data folder, and the programs that run it. */
export interface Cluster {
  data: string;
  programs: string;
}

interface Access {
  password: string;
  port: number;
  /** Tells the folder that a server was started on from a copy, which has the same pid file. */
  inode: string;
}

interface PidFile {
  text: string;
  pid: number;
  startedAtMs: number;
  port: number;
}

const USER = "ballast";
const ACCESS_FILE = "ballast.json";
// Windows locks the log, and recovery from a crash would wait 30 s for it in the data folder.
const LOG_FILE = process.platform === "win32" ? "..\\server.log" : "server.log";
const PID_FILE = "postmaster.pid";
/** A server opens its port within a moment of writing its pid file. */
const OPENING_MS = 20_000;

const SERVER_OPTIONS = [
  "listen_addresses=127.0.0.1",
  "unix_socket_directories=",
  // Failed statements and their details quote clients' data.
  "log_min_error_statement=panic",
  "log_error_verbosity=terse",
  "log_checkpoints=off",
];

function readAccess(data: string): Access {
  return JSON.parse(fs.readFileSync(path.join(data, ACCESS_FILE), "utf8"));
}

function writeAccess(data: string, access: Access): void {
  const draft = path.join(data, `${ACCESS_FILE}.${process.pid}`);
  fs.writeFileSync(draft, JSON.stringify(access), { mode: 0o600, flush: true });
  fs.renameSync(draft, path.join(data, ACCESS_FILE));
}

function readPidFile(data: string): PidFile | null {
  try {
    const text = fs.readFileSync(path.join(data, PID_FILE), "utf8");
    const [pid, , startedAt, port] = text.split("\n").map(Number);
    // An empty file is one that another process's server is writing this instant.
    return text === "" ? null : { text, pid, startedAtMs: 1000 * startedAt, port };
  } catch {
    return null;
  }
}

function inodeOf(folder: string): string {
  return String(fs.statSync(folder, { bigint: true }).ino);
}

async function createWithPassword({ data, programs }: Cluster, password: string): Promise<void> {
  const options = [`--username=${USER}`, "--auth-host=scram-sha-256", "--auth-local=reject"];
  const locale = ["--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=und"];
  const initdb = (...more: string[]): Promise<void> =>
    runOnData(path.join(programs, "initdb"), data, [...options, ...locale, ...more]);
  if (runsAsRoot()) {
    // `nobody` may be unable to reach a private file, but single-user mode reads standard input.
    await initdb();
    const setPassword = `ALTER ROLE ${USER} PASSWORD '${password}'\n`;
    return runOnData(path.join(programs, "postgres"), data, ["--single", "postgres"], setPassword);
  }
  // Single-user mode refuses a Windows administrator, whose rights only initdb and pg_ctl drop.
  const file = `${data}.password`;
  fs.writeFileSync(file, `${password}\n`, { mode: 0o600, flag: "wx" });
  await initdb(`--pwfile=${file}`).finally(() => fs.rmSync(file));
}

async function initialise(cluster: Cluster): Promise<void> {
  const { data } = cluster;
  const password = randomBytes(24).toString("hex");
  handOver(data);
  await createWithPassword(cluster, password);
  writeAccess(data, { password, port: await findFreePort(), inode: inodeOf(data) });
}

/** Finds the cluster under `home`, and creates it the first time. */
export async function openCluster(home: string): Promise<Cluster> {
  const programs = await findPrograms(home);
  const data = path.join(home, "database");
  await createFolderOnce(data, (draft) => initialise({ data: draft, programs }));
  return { data, programs };
}

/**
 * A running server's port is the one that counts, and is kept for its restarts. Two processes that
 * start together can each take the other's probe for a taken port, and so record different ones.
 */
function settlePort(cluster: Cluster): number {
  const access = readAccess(cluster.data);
  if (!serverPid(cluster)) return access.port;
  const port = readPidFile(cluster.data)?.port || access.port;
  if (port !== access.port) writeAccess(cluster.data, { ...access, port });
  return port;
}

export function clusterUrl(cluster: Cluster): string {
  const { password } = readAccess(cluster.data);
  return `postgres://${USER}:${password}@127.0.0.1:${settlePort(cluster)}/postgres`;
}

/** The server's process, if it lives. A pid alone may be a zombie's, or reused since a reboot. */
export function serverPid({ data }: Cluster): number | null {
  try {
    if (readAccess(data).inode !== inodeOf(data)) return null;
    const pid = readPidFile(data)?.pid;
    return pid && isPostgres(pid) ? pid : null;
  } catch {
    return null;
  }
}

/** Moves a stopped server to another port if something else has taken its own. */
export async function avoidTakenPort(cluster: Cluster): Promise<void> {
  const access = readAccess(cluster.data);
  if ((await isPortFree(access.port)) || serverPid(cluster)) return;
  writeAccess(cluster.data, { ...access, port: await findFreePort() });
}

/** The pid may now be that of another Postgres, which would not be listening on this one's port. */
async function hasLeftItsPort({ startedAtMs, port }: PidFile): Promise<boolean> {
  return Date.now() - startedAtMs > OPENING_MS && port > 0 && (await isPortFree(port));
}

/** Postgres keeps a pid file whose number belongs to any process at all, so clear a stale one. */
export async function clearStalePidFile(cluster: Cluster): Promise<void> {
  const found = readPidFile(cluster.data);
  if (!found || (serverPid(cluster) && !(await hasLeftItsPort(found)))) return;
  // Another process may have started a server in the meantime.
  if (readPidFile(cluster.data)?.text !== found.text) return;
  fs.rmSync(path.join(cluster.data, PID_FILE), { force: true });
}

export async function startServer(cluster: Cluster): Promise<void> {
  const { data, programs } = cluster;
  handOver(data);
  const access = readAccess(data);
  if (access.inode !== inodeOf(data)) writeAccess(data, { ...access, inode: inodeOf(data) });
  const options = [...SERVER_OPTIONS, `port=${access.port}`].map((option) => `-c ${option}`);
  const args = ["start", "--wait", "--log", LOG_FILE, "--options", options.join(" ")];
  await runOnData(path.join(programs, "pg_ctl"), data, args).catch((error: Error) => {
    const logFile = path.join(data, LOG_FILE);
    const said = fs.existsSync(logFile) ? fs.readFileSync(logFile, "utf8") : error.message;
    const lastLines = said.trim().split("\n").slice(-3).join("\n");
    throw new BallastError("unavailable", `Postgres did not start in ${data}:\n${lastLines}`);
  });
}

export async function stopServer({ data, programs }: Cluster): Promise<void> {
  await runOnData(path.join(programs, "pg_ctl"), data, ["stop", "--wait", "--mode=fast"]);
}
