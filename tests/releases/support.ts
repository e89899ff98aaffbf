import { query } from "../support/postgres";

export const FIXTURES = "tests/fixtures/releases";

/** By table. It leaves out the cache of questions, which is safe to delete. */
export async function countRows() {
  const url = process.env.DATABASE_URL;
  const tables = await query(
    url,
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename ~ '^[A-Z]' AND tablename <> 'QuestionCache' ORDER BY 1",
  );
  const counts = {};
  for (const { tablename } of tables) {
    [{ count: counts[tablename] }] = await query(url, `SELECT count(*)::int FROM "${tablename}"`);
  }
  return counts;
}
