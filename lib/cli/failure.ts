import { BallastError, isBallastError } from "@/lib/errors";

/** A mistake in the command line itself. */
export class UsageError extends Error {}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** The system's error on opening or reading a file, in plain words. */
export function cannotRead(file: string, error: unknown): BallastError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new BallastError(
    "unreadable_file",
    `Cannot read ${file}: ${FILE_FAULTS[code] ?? message}.`,
  );
}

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
