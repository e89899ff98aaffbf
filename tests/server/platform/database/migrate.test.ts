import { writeBackup } from "@/lib/server/platform/database/backup/write";
import { migrate } from "@/lib/server/platform/database/migrate";
import { sqlToReachSchema } from "@/scripts/migration/schema-engine";
import { migration, query, scratchFolder, setUpPostgres } from "../../../support/postgres";

const createDatabase = setUpPostgres();

const first = migration("1_first", "CREATE TABLE note (id int); INSERT INTO note VALUES (1)");

test("applies each migration once, however many processes start together", async () => {
  const url = await createDatabase();
  await Promise.all([1, 2, 3].map(() => migrate(url, [first])));
  expect(await query(url, "SELECT * FROM note")).toEqual([{ id: 1 }]);
  expect(await query(url, "SELECT * FROM graphile_worker.jobs")).toEqual([]);
});

test("refuses an edited migration and a database from a newer version", async () => {
  const url = await createDatabase();
  await migrate(url, [first]);
  await expect(migrate(url, [migration("1_first", "SELECT")])).rejects.toThrow(
    "1_first was edited",
  );
  await expect(migrate(url, [])).rejects.toThrow("newer version");
});

test("leaves nothing of a migration that fails", async () => {
  const url = await createDatabase();
  const broken = migration("2_second", "INSERT INTO note VALUES (2); SELECT 1 / 0");
  await expect(migrate(url, [first, broken])).rejects.toThrow("2_second failed: division by zero");
  await migrate(url, [first, migration("2_second", "INSERT INTO note VALUES (3)")]);
  expect(await query(url, "SELECT * FROM note")).toEqual([{ id: 1 }, { id: 3 }]);
});

describe("rows that `prisma migrate` left", () => {
  const second = migration("2_second", "INSERT INTO note VALUES (2)");
  const notes = async (url) => (await query(url, "SELECT id FROM note")).map(({ id }) => id);

  async function databaseWith(...rows) {
    const url = await createDatabase();
    await migrate(url, [first]);
    for (const { name = second.name, checksum = second.checksum, finished, rolledBack } of rows) {
      await query(
        url,
        `INSERT INTO _prisma_migrations (id, migration_name, checksum, finished_at, rolled_back_at)
         VALUES (gen_random_uuid(), $1, $2, $3, $4)`,
        [name, checksum, finished && new Date(), rolledBack && new Date()],
      );
    }
    return url;
  }

  test("a rolled-back migration is applied once, even if it has been mended since", async () => {
    const url = await databaseWith(
      { rolledBack: true, checksum: "before it was mended" },
      { rolledBack: true, finished: true, name: "9_of_a_newer_version" },
    );
    await migrate(url, [first, second]);
    await migrate(url, [first, second]);
    expect(await notes(url)).toEqual([1, 2]);
  });

  test("an unfinished one stops the start and a backup, until it is resolved", async () => {
    const url = await databaseWith({});
    const refusal = "2_second was started and never finished";
    await expect(migrate(url, [first, second])).rejects.toThrow(refusal);
    await expect(writeBackup(url, `${scratchFolder()}/backup`)).rejects.toThrow(refusal);
    expect(await notes(url)).toEqual([1]);
    await query(
      url,
      "UPDATE _prisma_migrations SET rolled_back_at = now() WHERE finished_at IS NULL",
    );
    await migrate(url, [first, second]);
    expect(await notes(url)).toEqual([1, 2]);
  });

  test("one that was finished at a later attempt is not applied again", async () => {
    const url = await databaseWith({}, { finished: true });
    await migrate(url, [first, second]);
    expect(await notes(url)).toEqual([1]);
  });
});

describe("the Prisma schema", () => {
  test("agrees with the migrations (if not, run `npm run migration -- NAME`)", async () => {
    const url = await createDatabase();
    await migrate(url);
    expect(await sqlToReachSchema(url)).toBe("");
  });

  const content = `
    datasource db {
      provider = "postgresql"
    }
    enum Mood {
      calm
    }
    model Note {
      id       Int    @id
      mood     Mood   @default(calm)
      parentId Int?   @unique
      parent   Note?  @relation("thread", fields: [parentId], references: [id])
      reply    Note?  @relation("thread")
    }`;

  test.each([
    ["a table", "CREATE TABLE extra (id int)"],
    ["a column", 'ALTER TABLE "Note" ALTER mood DROP NOT NULL'],
    ["a default", 'ALTER TABLE "Note" ALTER mood DROP DEFAULT'],
    ["an index", 'DROP INDEX "Note_parentId_key"'],
    ["a foreign key", 'ALTER TABLE "Note" DROP CONSTRAINT "Note_parentId_fkey"'],
    ["an enum", `ALTER TYPE "Mood" ADD VALUE 'bold'`],
  ])("is seen to differ in %s", async (_, change) => {
    const url = await createDatabase();
    const schema = [{ path: "schema.prisma", content }];
    await query(url, await sqlToReachSchema(url, schema));
    expect(await sqlToReachSchema(url, schema)).toBe("");
    await query(url, change);
    expect(await sqlToReachSchema(url, schema)).not.toBe("");
  });
});
