import { migrate } from "@/lib/server/platform/database/migrate";
import { query, setUpPostgres } from "./postgres";

/** Call at the top of a test file, to give it a migrated database of its own and the solver. */
export function setUpDatabase() {
  process.env.BALLAST_SECRET = "a-secret-that-only-the-tests-ever-use";
  // Whatever the shell holds, a test must reach neither a real database nor a real mail server.
  for (const name of ["DATABASE_URL", "SMTP_URL", "BALLAST_URL"]) delete process.env[name];

  const createDatabase = setUpPostgres(async () => {
    await (await import("@/lib/server/platform/solver/pool")).closeSolver();
    await (await import("@/lib/server/platform/database/client")).disconnect();
  });
  beforeAll(async () => {
    process.env.DATABASE_URL = await createDatabase();
    await migrate(process.env.DATABASE_URL);
  });
}

/** Every row of every table, as text. */
export async function everythingStored() {
  const rows = await query(
    process.env.DATABASE_URL,
    `SELECT query_to_xml(format('TABLE %I.%I', schemaname, tablename), false, false, '') AS rows
     FROM pg_tables WHERE schemaname IN ('public', 'graphile_worker')`,
  );
  return rows.map((table) => table.rows).join("\n");
}
