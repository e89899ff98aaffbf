import pg from "pg";
import type { Header, Table } from "./format";

const IN_SCHEMA = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";

const notFromExtension = (id: string): string =>
  `NOT EXISTS (SELECT FROM pg_depend WHERE objid = ${id} AND deptype = 'e')`;

/** A table and its columns as COPY names them. */
export function copyTarget({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(", ")})`;
}

/** Every table of data, with the columns that can be written. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = ${IN_SCHEMA} AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND attnum > 0 AND NOT attisdropped AND attgenerated = '' AND ${notFromExtension("pg_class.oid")}
    GROUP BY relname ORDER BY relname`);
  return rows;
}

export async function listSequences(client: pg.Client): Promise<Header["sequences"]> {
  const { rows } = await client.query<Header["sequences"][number]>(`
    SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
    WHERE schemaname = current_schema() AND last_value IS NOT NULL`);
  return rows;
}

export async function hasMigrationsTable(client: pg.Client): Promise<boolean> {
  const { rows } = await client.query<{ found: string | null }>(
    "SELECT to_regclass('_prisma_migrations') AS found",
  );
  return rows[0].found !== null;
}

/** Drops what migrations create, and leaves the schema itself with its owner and grants. */
export async function dropEverything(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ object: string }>(`
    SELECT CASE relkind WHEN 'S' THEN 'SEQUENCE' WHEN 'v' THEN 'VIEW' ELSE 'TABLE' END
           || ' IF EXISTS ' || oid::regclass AS object, relkind = 'S' AS last
    FROM pg_class WHERE relnamespace = ${IN_SCHEMA} AND relkind IN ('r', 'p', 'v', 'S') AND ${notFromExtension("oid")}
    UNION ALL
    SELECT 'ROUTINE IF EXISTS ' || oid::regprocedure, true
    FROM pg_proc WHERE pronamespace = ${IN_SCHEMA} AND ${notFromExtension("oid")}
    UNION ALL
    SELECT 'TYPE IF EXISTS ' || oid::regtype, true
    FROM pg_type WHERE typnamespace = ${IN_SCHEMA} AND typtype IN ('e', 'd') AND ${notFromExtension("oid")}
    ORDER BY last`);
  for (const { object } of rows) await client.query(`DROP ${object} CASCADE`);
}

/**
 * Runs `load` with no foreign keys, which may be circular, and no triggers, which forbid changes or
 * add rows. Putting the keys back checks them. Unlike replica mode, this needs no superuser.
 */
export async function withoutKeysAndTriggers(
  client: pg.Client,
  load: () => Promise<void>,
): Promise<void> {
  const { rows } = await client.query<{ off: string; on: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS off,
           format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS on
    FROM pg_constraint WHERE connamespace = ${IN_SCHEMA} AND contype = 'f'
    UNION ALL
    SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname),
           format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass, CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname)
    FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid
    WHERE relnamespace = ${IN_SCHEMA} AND NOT tgisinternal AND tgenabled IN ('O', 'A')`);
  for (const { off } of rows) await client.query(off);
  await load();
  for (const { on } of rows) await client.query(on);
}
