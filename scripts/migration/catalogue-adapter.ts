import {
  type ColumnType,
  ColumnTypeEnum,
  type SqlQuery,
  type SqlResultSet,
} from "@prisma/driver-adapter-utils";
import type pg from "pg";

/** By Postgres's type id. Any other type is read as text. */
const COLUMN_TYPES: Record<number, ColumnType> = {
  16: ColumnTypeEnum.Boolean,
  18: ColumnTypeEnum.Character,
  20: ColumnTypeEnum.Int64,
  21: ColumnTypeEnum.Int32,
  23: ColumnTypeEnum.Int32,
  26: ColumnTypeEnum.Int64,
  1009: ColumnTypeEnum.TextArray,
};

/**
 * As much of a driver adapter as the schema engine needs to read a database's structure.
 * Prisma's own adapter for pg rejects the type `"char"`, which fills Postgres's catalogue.
 */
export function catalogueAdapter(client: pg.Client): object {
  const identity = { provider: "postgres", adapterName: "@prisma/adapter-pg" };
  const ok = <Value>(value: Value): object => ({ ok: true, value });

  async function query({ sql, args }: SqlQuery): Promise<SqlResultSet> {
    const { fields, rows } = await client.query({ text: sql, values: args, rowMode: "array" });
    return {
      columnNames: fields.map((field) => field.name),
      columnTypes: fields.map((field) => COLUMN_TYPES[field.dataTypeID] ?? ColumnTypeEnum.Text),
      rows,
    };
  }

  const connection = {
    ...identity,
    queryRaw: async (request: SqlQuery) => ok(await query(request)),
    executeRaw: async (request: SqlQuery) => ok((await query(request)).rows.length),
    executeScript: async (script: string) => ok(void (await client.query(script))),
    startTransaction: () => Promise.reject(new Error("Reading the catalogue needs no transaction")),
    dispose: async () => ok(undefined),
  };
  return {
    ...identity,
    connect: async () => ok(connection),
    connectToShadowDb: async () => ok(connection),
  };
}
