// Plain JavaScript on Node's own modules, since this runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "../..");

const inRoot = (file) => path.join(root, file);
const exists = (file) => fs.existsSync(inRoot(file));
const readJson = (file) => JSON.parse(fs.readFileSync(inRoot(file), "utf8"));

const GENERATED_CLIENT = "lib/server/platform/database/generated";
const BUILD_INPUTS = [
  ...["app", "components", "lib", "public", "prisma/schema", "scripts/setup"],
  ...["next.config.js", "postcss.config.mjs", "package.json", "package-lock.json"],
];

/** Prints on standard error, which leaves standard output to the command that follows. */
function run(command, args, { env, shell = false } = {}) {
  const { status, signal, error } = spawnSync(command, args, {
    cwd: root,
    stdio: ["ignore", process.stderr, process.stderr],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", ...env },
    shell,
  });
  if (status === null) console.error(`Set-up stopped: ${error?.message ?? signal}`);
  if (status !== 0) process.exit(status ?? 1);
}

export function runTypeScript(file) {
  run(process.execPath, ["--import", "tsx", file]);
}

function filesUnder(input) {
  if (!fs.statSync(inRoot(input)).isDirectory()) return [input];
  return fs
    .readdirSync(inRoot(input))
    .sort()
    .flatMap((name) => filesUnder(`${input}/${name}`));
}

/** Does the work unless `stamp` shows that it was done for these very inputs. */
async function whenStale(stamp, inputs, work) {
  const hash = createHash("sha256");
  for (const file of inputs.filter(exists).flatMap(filesUnder)) {
    hash.update(`${file}\0`).update(fs.readFileSync(inRoot(file)));
  }
  const fingerprint = hash.digest("hex");
  if (exists(stamp) && fs.readFileSync(inRoot(stamp), "utf8") === fingerprint) return;
  fs.rmSync(inRoot(stamp), { force: true });
  await work(fingerprint);
  fs.writeFileSync(inRoot(stamp), fingerprint);
}

function isInstalled() {
  if (!exists("node_modules/.package-lock.json")) return false;
  const installed = readJson("node_modules/.package-lock.json").packages;
  return Object.entries(readJson("package-lock.json").packages).every(
    ([folder, { version, optional, devOptional }]) =>
      folder === "" ||
      (folder in installed ? installed[folder].version === version : optional || devOptional),
  );
}

export function install() {
  if (isInstalled()) return;
  console.error("Installing packages…");
  // No dependency needs its install script, and some would download more than npm packages.
  const args = ["install", "--no-save", "--include=dev", "--ignore-scripts", "--loglevel=error"];
  // Under `npm install --global` or `npm pack --dry-run`, this npm would inherit those flags.
  run("npm", [...args, "--global=false", "--dry-run=false"], {
    shell: process.platform === "win32",
  });
}

export async function generate() {
  const inputs = ["prisma/schema", "node_modules/prisma/package.json"];
  await whenStale(`${GENERATED_CLIENT}/.stamp`, inputs, () =>
    run(process.execPath, ["node_modules/prisma/build/index.js", "generate", "--no-hints"]),
  );
}

export async function bundleSolver() {
  const { bundle, SOLVER_WORKER } = await import("./bundle.js");
  await bundle(SOLVER_WORKER);
}

/**
 * Builds from one source in one folder get the same ids, so machines that built apart can serve each
 * other's pages. The folder counts because Next hashes it into the ids of actions and modules.
 */
function buildIdentity(fingerprint) {
  const hash = createHash("sha256").update([fingerprint, root, process.platform].join("\0"));
  return {
    // In digits, since ad blockers take "ad" in an address for an advertisement.
    NEXT_DEPLOYMENT_ID: String(hash.digest().readBigUInt64BE()),
    // Otherwise random. It salts actions' ids and encrypts what inline actions capture. Ballast has no
    // such actions and authorises every call, so it guards nothing here, and every tarball holds it.
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY:
      process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY ||
      createHash("sha256").update("ballast").digest("base64"),
  };
}

export async function build(beforeBuilding = () => {}) {
  await whenStale(".next/.stamp", BUILD_INPUTS, (fingerprint) => {
    beforeBuilding();
    console.error("Building Ballast. This takes a minute or two, once for each version…");
    // Turbopack's output holds links into node_modules, which `npm pack` drops.
    run(process.execPath, ["node_modules/next/dist/bin/next", "build", "--webpack"], {
      env: { NODE_ENV: "production", ...buildIdentity(fingerprint) },
    });
  });
  await whenStale("dist/cli/.stamp", BUILD_INPUTS, async () => {
    const { bundle, COMMAND_LINE } = await import("./bundle.js");
    fs.rmSync(inRoot("dist"), { recursive: true, force: true });
    await bundle(COMMAND_LINE);
    await bundleSolver();
  });
}
