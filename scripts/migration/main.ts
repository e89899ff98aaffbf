// Usage: npm run migration -- NAME   Writes the SQL for what the schema has and the migrations lack.
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { openEmbeddedPostgres } from "@/lib/server/platform/database/embedded/server";
import { migrate, migrationsFolder } from "@/lib/server/platform/database/migrate";
import { sqlToReachSchema } from "./schema-engine";

async function missingSql(): Promise<string> {
  const home = fs.mkdtempSync(path.join(tmpdir(), "ballast-migration-"));
  const server = await openEmbeddedPostgres(home);
  try {
    await migrate(server.url);
    return await sqlToReachSchema(server.url);
  } finally {
    await server.close();
    fs.rmSync(home, { recursive: true });
  }
}

const name = process.argv[2] ?? "";
if (!/^[a-z\d_-]+$/.test(name)) {
  console.error("Give the migration a name in lower case: npm run migration -- add_households");
  process.exit(2);
}

fs.mkdirSync(migrationsFolder(), { recursive: true });
const sql = await missingSql();
if (sql === "") {
  console.log("The migrations already match the schema.");
} else {
  const time = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
  const file = path.join(migrationsFolder(), `${time}_${name}`, "migration.sql");
  fs.mkdirSync(path.dirname(file));
  fs.writeFileSync(file, sql);
  console.log(`Wrote ${path.relative(".", file)}`);
}
