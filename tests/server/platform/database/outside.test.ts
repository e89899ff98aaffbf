import { jest } from "@jest/globals";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { TLSSocket } from "node:tls";
import { SMTPServer } from "smtp-server";
import { openDatabase } from "@/lib/cli/resources";
import { restoreBackup } from "@/lib/server/platform/database/backup/restore";
import { writeBackup } from "@/lib/server/platform/database/backup/write";
import { db, disconnect } from "@/lib/server/platform/database/client";
import { migrate } from "@/lib/server/platform/database/migrate";
import { checkOutsideDatabase } from "@/lib/server/platform/database/outside";
import { withExplicitTls } from "@/lib/server/platform/database/url";
import { log } from "@/lib/server/platform/log";
import { query, scratchFolder, setUpPostgres } from "../../../support/postgres";

const createDatabase = setUpPostgres();

async function close() {
  await disconnect();
  delete process.env.BALLAST_DATABASE_SCHEMA;
}
afterEach(close);

/** As a command does. */
async function open(url) {
  await close();
  process.env.DATABASE_URL = url;
  await migrate(await openDatabase(() => {}));
}

/** A database with a role that is no superuser. `ROLE_NAME` in `setUp` stands for its name. */
async function hosted(setUp) {
  const admin = await createDatabase();
  const role = `firm_${randomBytes(4).toString("hex")}`;
  const url = Object.assign(new URL(admin), { username: role, password: "hunter2" });
  const run = (sql) => query(admin, sql.replaceAll("ROLE_NAME", role));
  await run(`CREATE ROLE ${role} LOGIN PASSWORD 'hunter2';
    GRANT CREATE ON DATABASE ${url.pathname.slice(1)} TO ${role}; ${setUp}`);
  return { url: url.href, run };
}

test("keeps times and digits whatever the role and the address prefer, and the rest of their options", async () => {
  const { url, run } = await hosted(`GRANT CREATE ON SCHEMA public TO ROLE_NAME;
    ALTER ROLE ROLE_NAME SET TimeZone = 'Asia/Kolkata'; ALTER ROLE ROLE_NAME SET DateStyle = German`);
  await open(`${url}?options=-c%20extra_float_digits%3D0%20-c%20lock_timeout%3D7s`);
  const createdAt = new Date("2026-03-04T05:06:07Z");
  expect(await db().firm.create({ data: { name: "A", createdAt } })).toMatchObject({ createdAt });
  expect(await run(`SELECT "createdAt" FROM "Firm"`)).toEqual([{ createdAt }]);
  expect(
    await db()
      .$queryRaw`SELECT ${0.1 + 0.2}::float8 AS plain, to_json(${0.1 + 0.2}::float8) AS json,
      current_setting('lock_timeout') AS kept`,
  ).toEqual([{ plain: 0.1 + 0.2, json: 0.1 + 0.2, kept: "7s" }]);
});

test("lives in the role's own schema, and a restore leaves the others alone", async () => {
  const { url, run } = await hosted(`CREATE SCHEMA "Advice Desk" AUTHORIZATION ROLE_NAME;
    ALTER ROLE ROLE_NAME SET search_path = "Advice Desk", public;
    CREATE TABLE public._prisma_migrations AS SELECT 'of another application' AS id`);
  await open(url);
  await db().firm.create({ data: { name: "A" } });
  const file = `${scratchFolder()}/backup`;
  await writeBackup(url, file);
  await restoreBackup(url, file, { force: true });
  expect(await db().firm.count()).toBe(1);
  expect(await run(`SELECT name FROM "Advice Desk"."Firm"`)).toEqual([{ name: "A" }]);
  expect(await run("TABLE public._prisma_migrations")).toHaveLength(1);

  await run("ALTER ROLE ROLE_NAME RESET search_path");
  await expect(open(url)).rejects.toThrow("tables are in the schema Advice Desk");
});

test("stays with its data when another schema comes to lead the search_path", async () => {
  const { url, run } = await hosted("GRANT CREATE ON SCHEMA public TO ROLE_NAME");
  await open(url);
  await db().firm.create({ data: { name: "A" } });
  await run("CREATE SCHEMA AUTHORIZATION ROLE_NAME");
  await open(url);
  expect(await db().$queryRaw`SELECT name FROM "Firm"`).toEqual([{ name: "A" }]);
});

test.each([
  ["", /GRANT CREATE ON SCHEMA public TO firm_/],
  ["ALTER ROLE ROLE_NAME SET search_path = missing", /search_path names no schema/],
])("names a role that has nowhere to put tables (%s)", async (setUp, message) => {
  await expect(open((await hosted(setUp)).url)).rejects.toThrow(message);
});

// A function ahead of pg_catalog on the role's search_path stands in for Postgres's own.
test.each([
  [[], "unrelated() RETURNS int RETURN 0"],
  [["database.unsupported_version"], "current_setting(text) RETURNS text RETURN '130021'"],
  [["database.transaction_pooling"], "pg_backend_pid() RETURNS int RETURN nextval('own.pids')"],
])("warns of %j, and goes on", async (warnings, standIn) => {
  const { url } = await hosted(`CREATE SCHEMA own AUTHORIZATION ROLE_NAME;
    CREATE SEQUENCE own.pids; GRANT USAGE ON own.pids TO ROLE_NAME; CREATE FUNCTION own.${standIn};
    ALTER ROLE ROLE_NAME SET search_path = own, pg_catalog`);
  const warn = jest.spyOn(log, "warn").mockImplementation(() => {});
  try {
    expect(await checkOutsideDatabase(url)).toEqual({ schema: "own" });
    expect(warn.mock.calls.map(([event]) => event)).toEqual(warnings);
  } finally {
    warn.mockRestore();
  }
});

test("says what to do when a pooler refuses a start-up parameter", async () => {
  const fields = Buffer.from("SFATAL\0C08P01\0Munsupported startup parameter: options\0\0");
  const errorResponse = Buffer.concat([Buffer.from([69, 0, 0, 0, fields.length + 4]), fields]);
  const server = createServer((socket) => socket.once("data", () => socket.end(errorResponse)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await expect(
      checkOutsideDatabase(`postgres://ada@127.0.0.1:${server.address().port}/a`),
    ).rejects.toThrow(/parameter: options.*take it out of the address/);
  } finally {
    server.close();
  }
});

describe("TLS", () => {
  test.each([
    ["?sslmode=require", "?sslmode=verify-full"],
    ["?options=-c%20a%3Db&sslmode=prefer&x=1", "?options=-c%20a%3Db&sslmode=verify-full&x=1"],
    ["?sslmode=require&sslrootcert=system", "?sslmode=verify-full"],
    ["?sslmode=no-verify", "?sslmode=no-verify"],
    ["?sslmode=disable", "?sslmode=disable"],
    ["?sslmode=require&uselibpqcompat=true", "?sslmode=require&uselibpqcompat=true"],
  ])("%s reaches pg as %s", (given, meant) => {
    const address = "postgres://ada:p%40ss@db.example.com/ballast";
    expect(withExplicitTls(address + given)).toBe(address + meant);
  });

  test("is never dropped for a server that has none", async () => {
    const url = `${await createDatabase()}?sslmode=prefer`;
    await expect(checkOutsideDatabase(url)).rejects.toThrow("or use sslmode=disable");
  });

  test("sslmode=require sends nothing to a server that it cannot verify, and says what to do", async () => {
    // smtp-server comes with a certificate that nobody trusts.
    const secureContext = new SMTPServer({ logger: false }).secureContext.get("*");
    const heard = [];
    const server = createServer((socket) =>
      socket.once("data", () => {
        socket.write("S");
        const secure = new TLSSocket(socket, { isServer: true, secureContext });
        secure.on("error", () => {}).on("data", (data) => secure.end(void heard.push(data)));
      }),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    const attempt = (mode) =>
      checkOutsideDatabase(`postgres://ada@127.0.0.1:${server.address().port}/a?sslmode=${mode}`);
    try {
      await expect(attempt("require")).rejects.toThrow(/certificate.*sslmode=no-verify/);
      expect(heard).toEqual([]);
      await expect(attempt("no-verify")).rejects.toThrow("terminated");
      expect(String(heard[0])).toContain("ada");
    } finally {
      server.close();
    }
  });
});
