import { isBallastError } from "@/lib/errors";

/** A mistake in the command line itself. */
export class UsageError extends Error {}

/** Tells the person at the terminal what went wrong, and returns the exit status. */
export function reportFailure(error: unknown): number {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  if (
    error instanceof Error &&
    (error instanceof UsageError || code.startsWith("ERR_PARSE_ARGS"))
  ) {
    console.error(`${error.message}\nSee ballast --help.`);
    return 2;
  }
  // The system's own errors, such as a full disk, read well without their stack.
  const isExpected = isBallastError(error) || (error instanceof Error && "syscall" in error);
  console.error(isExpected ? error.message : error);
  return 1;
}
