import { availableParallelism } from "node:os";
import { z } from "zod";
import { BallastError } from "@/lib/errors";
import { parse } from "@/lib/parse";

export interface Settings {
  readonly databaseUrl: string;
  /** The schema that holds the tables, which the command line finds as it opens the database. */
  readonly databaseSchema: string;
  /** The folder of an installed Postgres's programs, to run the embedded database with. */
  readonly postgresBin?: string;
  /** Signs cookies and encrypts stored secrets. Processes that share a database share it. */
  readonly secret: string;
  /** The origin that links are built on, with no trailing slash. */
  readonly publicUrl: string;
  readonly port: number;
  readonly host: string;
  readonly smtpUrl?: string;
  readonly mailFrom: string;
  /** Whether the last hop of `X-Forwarded-For` may be believed. */
  readonly trustProxy: boolean;
  readonly solverThreads: number;
  readonly solverTimeoutMs: number;
  /** The folder that holds `dist/` and `prisma/`, which bundled code cannot find by itself. */
  readonly packageRoot: string;
}

function wholeNumber(least: number, most: number): z.ZodType<number> {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int({ error }).min(least, { error }).max(most, { error });
}

function address(protocol: RegExp, example: string): z.ZodType<string> {
  return z.string().refine((text) => URL.canParse(text) && protocol.test(new URL(text).protocol), {
    error: `must be an address like ${example}`,
    abort: true,
  });
}

const origin = address(/^https?:$/, "https://ballast.example.com")
  .transform((text) => new URL(text))
  .refine((url) => url.href === `${url.origin}/`, "must end after the host and port, with no path")
  .transform((url) => url.origin);

const environmentSchema = z.object({
  DATABASE_URL: address(/^postgres(ql)?:$/, "postgres://user:password@host/database").optional(),
  BALLAST_POSTGRES_BIN: z.string().optional(),
  BALLAST_SECRET: z.string().min(32, "must be at least 32 characters long").optional(),
  BALLAST_URL: origin.optional(),
  PORT: wholeNumber(1, 65_535).default(3000),
  BALLAST_HOST: z
    .union([z.ipv4(), z.ipv6(), z.hostname()], "must be an IP address or a host name")
    .default("127.0.0.1"),
  SMTP_URL: address(/^smtps?:$/, "smtps://user:password@mail.example.com").optional(),
  MAIL_FROM: z
    .string()
    .regex(/^(.*<[^\s@<>]+@[^\s@<>]+>|[^\s@<>]+@[^\s@<>]+)$/, "must be an email address")
    .optional(),
  BALLAST_TRUST_PROXY: z.stringbool("must be true or false").default(false),
  BALLAST_SOLVER_THREADS: wholeNumber(1, 256).default(
    Math.min(Math.max(availableParallelism(), 2), 8),
  ),
  BALLAST_SOLVER_TIMEOUT_MS: wholeNumber(1, 3_600_000).default(60_000),
  BALLAST_DATABASE_SCHEMA: z.string().default("public"),
  BALLAST_PACKAGE_ROOT: z.string().default(() => process.cwd()),
});

function required(name: string, value: string | undefined): string {
  if (value === undefined) throw new BallastError("invalid_input", `${name}: must be set`);
  return value;
}

/** Reads the environment, where an empty variable counts as unset, and names any wrong setting. */
export function settings(): Settings {
  const given = Object.keys(environmentSchema.shape).map((name) => [
    name,
    process.env[name] || undefined,
  ]);
  const environment = parse(environmentSchema, Object.fromEntries(given));
  const publicUrl =
    environment.BALLAST_URL ?? new URL(`http://localhost:${environment.PORT}`).origin;
  return {
    // Getters, so that the rest can be read before the command line has generated these two.
    get databaseUrl() {
      return required("DATABASE_URL", environment.DATABASE_URL);
    },
    get secret() {
      return required("BALLAST_SECRET", environment.BALLAST_SECRET);
    },
    databaseSchema: environment.BALLAST_DATABASE_SCHEMA,
    postgresBin: environment.BALLAST_POSTGRES_BIN,
    publicUrl,
    port: environment.PORT,
    host: environment.BALLAST_HOST,
    smtpUrl: environment.SMTP_URL,
    mailFrom: environment.MAIL_FROM ?? `Ballast <ballast@${new URL(publicUrl).hostname}>`,
    trustProxy: environment.BALLAST_TRUST_PROXY,
    solverThreads: environment.BALLAST_SOLVER_THREADS,
    solverTimeoutMs: environment.BALLAST_SOLVER_TIMEOUT_MS,
    packageRoot: environment.BALLAST_PACKAGE_ROOT,
  };
}
