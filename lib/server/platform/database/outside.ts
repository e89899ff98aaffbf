import type pg from "pg";
import { BallastError } from "@/lib/errors";
import { log } from "@/lib/server/platform/log";
import { connect, withConnection } from "./connection";

const OLDEST_VERSION = 14;

/** Ballast has had this table from its first migration, and another application is unlikely to. */
const TELLTALE_TABLE = "ScenarioSet";

const REMEDIES: [symptom: RegExp, remedy: string][] = [
  [
    /ERR_TLS_CERT_ALTNAME_INVALID/,
    "Use the host name that is on the server's certificate. To check only who signed it, add uselibpqcompat=true&sslmode=verify-ca&sslrootcert=FILE.",
  ],
  [
    /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_UNTRUSTED/,
    "Unlike psql, Ballast verifies the server's certificate even with sslmode=require. Add sslrootcert=FILE with your provider's CA certificate, or use sslmode=no-verify to encrypt without verifying.",
  ],
  [
    /CERT_HAS_EXPIRED/,
    "Renew the server's certificate, or use sslmode=no-verify to encrypt without verifying.",
  ],
  [
    /does not support SSL/,
    "Ballast never falls back from TLS, even with sslmode=prefer. Switch TLS on in the server, or use sslmode=disable.",
  ],
  [/no encryption|SSL off|(SSL|TLS).* required|insecure/, "Add sslmode=verify-full."],
  [
    /unsupported startup parameter/,
    "The pooler refuses that parameter. Ballast needs none: take it out of the address, or of PGOPTIONS.",
  ],
];

function refuse(reason: string): never {
  throw new BallastError("unavailable", `DATABASE_URL: ${reason}`);
}

function explainFailure({ code, message }: NodeJS.ErrnoException): never {
  const [, remedy] = REMEDIES.find(([symptom]) => symptom.test(`${code} ${message}`)) ?? [];
  refuse(`cannot connect (${message || code})${remedy ? `. ${remedy}` : ""}`);
}

interface Server {
  version: number;
  role: string;
  searchPath: string[];
  schemasWithTables: string[];
}

async function describeServer(client: pg.Client): Promise<Server> {
  await client.query("RESET search_path");
  const { rows } = await client.query<Server>(
    `SELECT current_setting('server_version_num')::int / 10000 AS version,
            quote_ident(current_user) AS role, current_schemas(false)::text[] AS "searchPath",
            ARRAY(SELECT schemaname::text FROM pg_tables WHERE tablename = $1) AS "schemasWithTables"`,
    [TELLTALE_TABLE],
  );
  return rows[0];
}

/** Where the tables are, or else where the role would create them. */
function chooseSchema({ searchPath, schemasWithTables }: Server): string {
  if (schemasWithTables.length === 0) {
    return (
      searchPath[0] ??
      refuse("the role's search_path names no schema that it can use. Create one, or change it.")
    );
  }
  // `public` comes first: 0.1.0 kept its data there, and left empty tables along a search_path.
  return (
    ["public", ...searchPath].find((schema) => schemasWithTables.includes(schema)) ??
    refuse(
      `Ballast's tables are in the schema ${schemasWithTables[0]}, which the role's search_path leaves out. Put it back in.`,
    )
  );
}

async function requireRightToCreate(
  client: pg.Client,
  schema: string,
  role: string,
): Promise<void> {
  const { rows } = await client.query<{ allowed: boolean; name: string }>(
    "SELECT has_schema_privilege($1, 'CREATE') AS allowed, quote_ident($1) AS name",
    [schema],
  );
  const [{ allowed, name }] = rows;
  if (allowed) return;
  refuse(
    `the role may not create tables. Have an administrator run: GRANT CREATE ON SCHEMA ${name} TO ${role}`,
  );
}

async function backendPid(client: pg.Client): Promise<number> {
  return (await client.query<{ pid: number }>("SELECT pg_backend_pid() AS pid")).rows[0].pid;
}

/** A pooler in transaction mode gives two clients one session, or one client two. */
async function sharesSessions(client: pg.Client, url: string): Promise<boolean> {
  const first = await backendPid(client);
  return withConnection(
    url,
    async (other) => (await backendPid(other)) === first || (await backendPid(client)) !== first,
  );
}

/** Names what would keep a firm's own Postgres from working, and returns the schema to use. */
export async function checkOutsideDatabase(url: string): Promise<{ schema: string }> {
  const client = await connect(url).catch(explainFailure);
  try {
    const server = await describeServer(client);
    if (server.version < OLDEST_VERSION) {
      log.warn("database.unsupported_version", {
        advice: `This is Postgres ${server.version}. Ballast supports ${OLDEST_VERSION} and later.`,
      });
    }
    if (await sharesSessions(client, url)) {
      log.warn("database.transaction_pooling", {
        advice:
          "DATABASE_URL leads to a pooler in transaction mode, where a start can hang and jobs can run twice. Connect directly, or in session mode.",
      });
    }
    const schema = chooseSchema(server);
    if (server.schemasWithTables.length === 0) {
      await requireRightToCreate(client, schema, server.role);
    }
    return { schema };
  } finally {
    await client.end();
  }
}
