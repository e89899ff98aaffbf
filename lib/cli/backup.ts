import fs from "node:fs";
import path from "node:path";
import { BallastError } from "@/lib/errors";
import type { BackedUpSecret } from "@/lib/server/platform/database/backup/format";
import { restoreBackup } from "@/lib/server/platform/database/backup/restore";
import { writeBackup } from "@/lib/server/platform/database/backup/write";
import { homePath } from "./home";
import { openDatabase, withResources } from "./resources";
import { fingerprint, replaceSecret, storedSecret } from "./secret";

/** A generated secret travels with the data that it encrypts. One that the operator keeps does not. */
function secretToBackUp(): BackedUpSecret | undefined {
  const given = process.env.BALLAST_SECRET;
  if (given) return { fingerprint: fingerprint(given) };
  const value = storedSecret();
  return value === undefined ? undefined : { fingerprint: fingerprint(value), value };
}

function adoptSecret(backedUp: BackedUpSecret | undefined): void {
  const given = process.env.BALLAST_SECRET;
  const current = given || storedSecret();
  if (current && fingerprint(current) === backedUp?.fingerprint) return;
  if (backedUp?.value && !given) {
    replaceSecret(backedUp.value);
    if (current) console.log("The backup's secret is in place. If Ballast is running, restart it.");
    return;
  }
  const remedy = backedUp?.value
    ? "Restore again with BALLAST_SECRET unset"
    : "Set BALLAST_SECRET to that one";
  console.error(
    `This backup was made under another secret. ${remedy}, or two-factor codes will not work.`,
  );
}

export async function backup(file: string, force: boolean): Promise<void> {
  if (!force && fs.existsSync(file)) {
    throw new BallastError("conflict", `${file} already exists. Add --force to replace it.`);
  }
  if (!process.env.DATABASE_URL && !fs.existsSync(path.join(homePath(), "database"))) {
    throw new BallastError(
      "not_found",
      `There is no database in ${homePath()}. Set BALLAST_HOME or DATABASE_URL as for ballast start.`,
    );
  }
  await withResources(async (defer) => {
    const rows = await writeBackup(await openDatabase(defer), file, secretToBackUp());
    console.log(`Saved ${rows} rows to ${file}. It holds clients' data, so keep it private.`);
  });
}

export async function restore(file: string, force: boolean): Promise<void> {
  if (!fs.existsSync(file)) throw new BallastError("not_found", `There is no file ${file}.`);
  await withResources(async (defer) => {
    const { createdAt, secret } = await restoreBackup(await openDatabase(defer), file, { force });
    console.log(`Restored the backup of ${createdAt}.`);
    adoptSecret(secret);
  });
}
