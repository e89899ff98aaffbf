import { openEmbeddedPostgres } from "@/lib/server/database/embedded/server";
import { createScratchDatabase } from "@/scripts/migration/scratch-database";

/** Call at the top of a test file. Returns a function that makes an empty database. */
export function usePostgres(beforeClosing = async () => {}) {
  let server;
  beforeAll(async () => {
    server = await openEmbeddedPostgres(process.env.BALLAST_TEST_HOME);
  });
  afterAll(async () => {
    try {
      await beforeClosing();
    } finally {
      await server?.close();
    }
  });
  return () => createScratchDatabase(server.url);
}
