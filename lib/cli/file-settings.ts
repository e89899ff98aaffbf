import fs from "node:fs";
import path from "node:path";
import { log } from "@/lib/server/platform/log";
import { homePath } from "./home";
import { storedSecret } from "./secret";

/** Says which settings came from a `.env` file, and warns where one sets aside what Ballast made. */
export function reportFileSettings(): void {
  const { BALLAST_SET_BY_FILE, BALLAST_SECRET } = process.env;
  if (!BALLAST_SET_BY_FILE) return;
  const names = BALLAST_SET_BY_FILE.split(" ");
  log.info("settings.read_from_file", { names });
  if (names.includes("DATABASE_URL") && fs.existsSync(path.join(homePath(), "database"))) {
    log.warn("settings.embedded_database_unused", {
      advice:
        "A .env file sets DATABASE_URL, so the database in BALLAST_HOME is not in use. If your data is there, take that line out.",
    });
  }
  if (names.includes("BALLAST_SECRET") && (storedSecret() ?? BALLAST_SECRET) !== BALLAST_SECRET) {
    log.warn("settings.generated_secret_unused", {
      advice:
        "A .env file sets BALLAST_SECRET to another than the one in BALLAST_HOME. If two-factor codes are refused, take that line out.",
    });
  }
}
