/** Part of the public contract: the command line and the API both print these. */
export type ErrorCode =
  | "invalid_input"
  | "infeasible"
  | "too_large"
  | "unreadable_file"
  | "ambiguous_file"
  | "history_too_short"
  | "solver_failed"
  | "solver_timeout"
  | "unauthorised"
  | "forbidden"
  | "not_found"
  | "conflict"
  | "rate_limited"
  | "unavailable"
  | "internal";

export interface ErrorBody {
  code: ErrorCode;
  message: string;
}

/** An expected failure. Its message names the cause and is fit to show to a user. */
export class BallastError extends Error {
  override readonly name = "BallastError";

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** By name, since Next's bundles and the solver's worker each hold their own copy of the class. */
export function isBallastError(error: unknown): error is BallastError {
  return error instanceof Error && error.name === "BallastError";
}
