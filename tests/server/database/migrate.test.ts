import { migrate } from "@/lib/server/database/migrate";
import { sqlToReachSchema } from "@/scripts/migration/schema-engine";
import { migration, query, setUpPostgres } from "../../support/postgres";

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
