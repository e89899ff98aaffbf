import { types } from "node:util";

/** Ids, counts and durations. Pass a caught error as `error`, and never a name or an address. */
export type LogFields = Record<string, unknown>;

interface LoggedError {
  name: string;
  code?: string;
  stack?: string[];
  cause?: LoggedError;
}

const MOST_FRAMES = 8;
const MOST_CAUSES = 3;
const EMAIL_ADDRESS = /[\w.%+-]{1,64}@[a-z\d-]+(\.[a-z\d-]+)*\.[a-z]{2,}/gi;
const LINK_TOKEN = /(\/surveys?\/|token=)[\w-]{16,}/gi;

/** What kind of error it was and where, without its message: Prisma and pg quote values there. */
function describeError(error: unknown, depth = 0): LoggedError {
  if (!(types.isNativeError(error) || error instanceof Error)) return { name: typeof error };
  const { name, message, stack = "", cause } = error;
  return {
    name,
    code: "code" in error && typeof error.code === "string" ? error.code : undefined,
    stack: stack
      .replace(message, "")
      .match(/(?<=^ +at ).+/gm)
      ?.slice(0, MOST_FRAMES),
    cause: cause && depth < MOST_CAUSES ? describeError(cause, depth + 1) : undefined,
  };
}

function withoutPersonalData(key: string, value: unknown): unknown {
  if (key === "error" || types.isNativeError(value)) return describeError(value);
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "string") return value;
  return value.replace(LINK_TOKEN, "$1[token]").replace(EMAIL_ADDRESS, "[email]");
}

function writer(level: string): (event: string, fields?: LogFields) => void {
  return (event, fields) => {
    const line = { time: new Date().toISOString(), level, event, ...fields };
    process.stderr.write(`${JSON.stringify(line, withoutPersonalData)}\n`);
  };
}

/** One line of JSON an event, on standard error: `log.error("job.failed", { jobId, error })`. */
export const log = { info: writer("info"), warn: writer("warn"), error: writer("error") };
