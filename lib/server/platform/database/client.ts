import { PrismaPg } from "@prisma/adapter-pg";
import type { z } from "zod";
import { BallastError } from "@/lib/errors";
import { describeIssues } from "@/lib/parse";
import { log } from "@/lib/server/platform/log";
import { settings } from "@/lib/server/platform/settings";
import { poolConfig } from "./connection";
import { Prisma, PrismaClient } from "./generated/client";

export type Transaction = Prisma.TransactionClient;

const POOL_SIZE = 10;
const WAIT_MS = 10_000;

// Next bundles this module more than once; one process should still have one pool.
const shared = globalThis as { ballastDatabase?: PrismaClient };

/**
 * SQL that starts with `-- prepare NAME` is planned once a connection. Keep that for statements on the
 * survey's path that return only built-in types: a restore gives enums new ids, which would break it.
 */
function preparedName({ sql }: { sql: string }): string {
  return /^\s*-- prepare (\w+)/.exec(sql)?.[1] ?? "";
}

function connect(): PrismaClient {
  const noteLostConnection = (): void => log.warn("database.connection_lost", {});
  const { databaseUrl, databaseSchema } = settings();
  const adapter = new PrismaPg(poolConfig(databaseUrl, POOL_SIZE), {
    schema: databaseSchema,
    statementNameGenerator: preparedName,
    onPoolError: noteLostConnection,
    onConnectionError: noteLostConnection,
  });
  return new PrismaClient({ adapter, transactionOptions: { maxWait: WAIT_MS, timeout: 30_000 } });
}

export function db(): PrismaClient {
  return (shared.ballastDatabase ??= connect());
}

export async function disconnect(): Promise<void> {
  const client = shared.ballastDatabase;
  shared.ballastDatabase = undefined;
  await client?.$disconnect();
}

/**
 * Write every `Float[]` column through this. Prisma rounds the numbers in a list to 16 digits, and a
 * double needs 17. Its types admit no Decimal there, but it sends one on whole.
 */
export function toFloats(values: number[]): number[] {
  return values.map((value) => new Prisma.Decimal(value)) as unknown as number[];
}

/** Prisma's JSON input type rejects interfaces, though they serialise just as well. */
export function toJson(value: object): Prisma.InputJsonValue {
  return value as Prisma.InputJsonValue;
}

/**
 * Checks a JSON column against its schema, whose description names the column. Returns what was
 * stored and not Zod's copy, which would drop and reorder keys: so defaults and transforms do nothing.
 */
export function fromJson<Value>(schema: z.ZodType<Value, Value>, json: Prisma.JsonValue): Value {
  const { error } = schema.safeParse(json);
  if (!error) return json as Value;
  const column = schema.description ?? "a JSON column";
  log.error("database.unreadable_json", { column });
  throw new BallastError(
    "internal",
    `Ballast cannot read what is stored in ${column}. ${describeIssues(error)}`,
  );
}
