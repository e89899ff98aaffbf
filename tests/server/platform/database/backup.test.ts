import fs from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { restoreBackup } from "@/lib/server/platform/database/backup/restore";
import { writeBackup } from "@/lib/server/platform/database/backup/write";
import { withConnection } from "@/lib/server/platform/database/connection";
import { migrate } from "@/lib/server/platform/database/migrate";
import { migration, query, scratchFolder, setUpPostgres } from "../../../support/postgres";

const createDatabase = setUpPostgres();

// Everything that makes a restore hard: circular keys, forbidding triggers, sequences, seeded rows.
const first = migration(
  "1_first",
  `CREATE TYPE mood AS ENUM ('calm', 'bold');
   CREATE TABLE hen (id serial PRIMARY KEY, egg int NOT NULL, mood mood);
   CREATE TABLE egg (id int PRIMARY KEY, hen int NOT NULL REFERENCES hen);
   ALTER TABLE hen ADD FOREIGN KEY (egg) REFERENCES egg;
   CREATE TABLE "Odd note" (
     id int GENERATED ALWAYS AS IDENTITY, text text, number float8, bytes bytea, json jsonb,
     time timestamptz, size int GENERATED ALWAYS AS (length(text)) STORED);
   INSERT INTO "Odd note" (text) VALUES ('seeded');
   CREATE FUNCTION forbid() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'never changes'; END $$;
   CREATE TRIGGER fixed BEFORE UPDATE OR DELETE OR TRUNCATE ON "Odd note" EXECUTE FUNCTION forbid();`,
);
const second = migration(
  "2_second",
  "ALTER TABLE hen RENAME mood TO temper; ALTER TABLE hen ADD age int NOT NULL DEFAULT 2",
);
const migrations = [first];
const TEXTS = [
  "\\.",
  "a\n\\.\nb",
  "tab\tcr\r",
  "Łódź \u2028 😀",
  "",
  null,
  "\\N",
  "é".repeat(200_000),
];

async function contents(url) {
  return {
    hens: await query(url, "SELECT * FROM hen ORDER BY id"),
    eggs: await query(url, "SELECT * FROM egg ORDER BY id"),
    notes: await query(url, 'SELECT * FROM "Odd note" ORDER BY id'),
    jobs: await query(
      url,
      `SELECT task_identifier, payload, queue_name, j.run_at, j.key, j.priority, j.flags, j.attempts,
              j.max_attempts, j.last_error
       FROM graphile_worker.jobs j JOIN graphile_worker._private_jobs USING (id) ORDER BY id`,
    ),
  };
}

const LAY_EGG = `WITH new_hen AS (INSERT INTO hen (egg, mood) VALUES ($1, 'bold') RETURNING id)
                 INSERT INTO egg SELECT $1, id FROM new_hen`;

async function filledDatabase() {
  const url = await createDatabase();
  await migrate(url, migrations);
  await query(url, LAY_EGG, [7]);
  for (const text of TEXTS) {
    await query(
      url,
      `INSERT INTO "Odd note" (text, number, bytes, json, time) VALUES ($1, $2, $3, $4, now())`,
      [text, 0.1 + 0.2, Buffer.from([0, 10, 92, 255]), JSON.stringify({ text })],
    );
  }
  await query(
    url,
    `SELECT graphile_worker.add_job('mail', '{"to": 1}', 'post', '2040-01-01', 3, 'k', 5, '{slow}');
     SELECT graphile_worker.add_job('solve');
     UPDATE graphile_worker._private_jobs SET attempts = 2, last_error = 'boom' WHERE key = 'k'`,
  );
  return url;
}

const newFile = () => path.join(scratchFolder(), "backup");
let source, file;

beforeAll(async () => {
  source = await filledDatabase();
  file = newFile();
  await writeBackup(source, file, { fingerprint: "f", value: "v" });
});

test("round-trips rows, sequences, jobs and the secret, with no superuser", async () => {
  const url = new URL(await createDatabase());
  const name = url.pathname.slice(1);
  await query(
    url.href,
    `CREATE ROLE ${name} LOGIN PASSWORD 'p'; ALTER DATABASE ${name} OWNER TO ${name}`,
  );
  const target = Object.assign(url, { username: name, password: "p" }).href;

  const header = await restoreBackup(target, file, { force: false, migrations });

  expect(await contents(target)).toEqual(await contents(source));
  expect(header.secret).toEqual({ fingerprint: "f", value: "v" });
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  expect(await query(target, "INSERT INTO hen (egg) VALUES (7) RETURNING id")).toEqual([{ id: 2 }]);
  await expect(query(target, 'DELETE FROM "Odd note"')).rejects.toThrow("never changes");
  await expect(query(target, "INSERT INTO egg VALUES (8, 99)")).rejects.toThrow("foreign key");
});

test("replaces data only when forced", async () => {
  const target = await filledDatabase();
  await query(target, LAY_EGG, [8]);
  const before = await contents(target);

  await expect(restoreBackup(target, file, { force: false, migrations })).rejects.toThrow(
    "--force",
  );
  expect(await contents(target)).toEqual(before);

  await restoreBackup(target, file, { force: true, migrations });
  expect(await contents(target)).toEqual(await contents(source));
});

test("brings a backup of an older schema up to date, and refuses one of a newer", async () => {
  const target = await createDatabase();
  await migrate(target, [first, second]);
  await restoreBackup(target, file, { force: true, migrations: [first, second] });
  expect(await query(target, "SELECT temper, age FROM hen")).toEqual([{ temper: "bold", age: 2 }]);

  const newer = newFile();
  await writeBackup(target, newer);
  await expect(restoreBackup(target, newer, { force: true, migrations })).rejects.toThrow(
    "newer version",
  );
});

test("refuses a damaged file and changes nothing", async () => {
  const target = await filledDatabase();
  const before = await contents(target);
  const whole = fs.readFileSync(file);
  const text = gunzipSync(whole).toString();
  const damaged = [
    ...[0, 10, whole.length >> 1, whole.length - 1].map((length) => whole.subarray(0, length)),
    whole.map((byte, index) => (index === whole.length >> 1 ? byte ^ 1 : byte)),
    gzipSync(text.slice(0, -3)),
    gzipSync("date,price\n"),
    "date,price\n",
  ];
  const bad = newFile();
  for (const bytes of damaged) {
    fs.writeFileSync(bad, bytes);
    await expect(restoreBackup(target, bad, { force: true, migrations })).rejects.toMatchObject({
      code: "unreadable_file",
    });
  }
  // A whole file whose rows Postgres rejects fails after the tables were dropped.
  fs.writeFileSync(bad, gzipSync(text.replace("\tbold", "\tsulky")));
  await expect(restoreBackup(target, bad, { force: true, migrations })).rejects.toThrow("sulky");
  expect(await contents(target)).toEqual(before);
});

test("takes one moment of a database that is being written to", async () => {
  const busy = await filledDatabase();
  const snapshot = newFile();
  let done = false;
  const writing = withConnection(busy, async (client) => {
    for (let egg = 100; !done; egg += 1) await client.query(LAY_EGG, [egg]);
  });
  await writeBackup(busy, snapshot).finally(() => (done = true));
  await writing;

  await restoreBackup(busy, snapshot, { force: true, migrations });
  const { hens, eggs } = await contents(busy);
  expect(hens.map((hen) => hen.egg)).toEqual(eggs.map((egg) => egg.id));
});

test("says so when the file cannot be written", async () => {
  await expect(writeBackup(source, path.join(newFile(), "missing"))).rejects.toThrow("ENOENT");
});
