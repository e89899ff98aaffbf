import { isBallastError, type ErrorBody, type ErrorCode } from "@/lib/errors";
import { log } from "./log";

export const HTTP_STATUS: Record<ErrorCode, number> = {
  invalid_input: 400,
  unauthorised: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  infeasible: 422,
  unreadable_file: 422,
  ambiguous_file: 422,
  history_too_short: 422,
  rate_limited: 429,
  internal: 500,
  solver_failed: 500,
  unavailable: 503,
  solver_timeout: 504,
};

// pg and Prisma report a lost database in many shapes, which share only these words and codes.
const DATABASE_DOWN =
  /ECONNREFUSED|ECONNRESET|EPIPE|P10(01|02|08|17)|P2028|57P0[123]|connection (terminated|error)|closed the connection|terminating connection|database system is|reach database|timeout exceeded when trying to connect/i;

/** Only expected errors reach users. The rest are logged, and described in general words. */
export function describeFailure(error: unknown): ErrorBody {
  if (isBallastError(error)) return { code: error.code, message: error.message };
  log.error("request.failed", { error });
  const text =
    error instanceof Error ? `${"code" in error ? error.code : ""} ${error.message}` : "";
  return DATABASE_DOWN.test(text)
    ? {
        code: "unavailable",
        message: "The database cannot be reached just now. Try again in a moment.",
      }
    : { code: "internal", message: "Something went wrong on our side. Try again in a moment." };
}
