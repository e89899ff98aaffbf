import { createReadStream } from "node:fs";
import { BallastError, isBallastError, type ErrorBody } from "@/lib/errors";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { cannotRead } from "./failure";
import { parsePiece, type Piece } from "./json-piece";
import { splitProblems } from "./json-stream";

function describe(error: unknown): ErrorBody {
  if (isBallastError(error)) return { code: error.code, message: error.message };
  return { code: "internal", message: error instanceof Error ? error.message : String(error) };
}

async function* readBytes(file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* file === "-" ? process.stdin : createReadStream(file);
  } catch (error) {
    throw cannotRead(file, error);
  }
}

function reply(piece: Piece): object {
  try {
    return solveProblem(parsePiece(piece));
  } catch (error) {
    return { error: describe(error) };
  }
}

async function* replies(file: string): AsyncGenerator<object> {
  let isEmpty = true;
  try {
    for await (const piece of splitProblems(readBytes(file))) {
      isEmpty = false;
      yield reply(piece);
    }
    if (isEmpty) throw new BallastError("invalid_input", "The input holds no problem.");
  } catch (error) {
    yield { error: describe(error) };
  }
}

function print(line: string): Promise<NodeJS.ErrnoException | null | undefined> {
  return new Promise((resolve) => process.stdout.write(`${line}\n`, resolve));
}

/** `ballast solve FILE`: one line of JSON for each problem. Returns the exit status. */
export async function solve(file: string): Promise<number> {
  // A failed write is dealt with below. Unheard, its event would end the process with a trace.
  process.stdout.on("error", () => undefined);
  let status = 0;
  for await (const result of replies(file)) {
    if ("error" in result) status = 1;
    const fault = await print(JSON.stringify(result));
    if (!fault) continue;
    // A reader such as `head` has seen enough.
    if (fault.code === "EPIPE") return status;
    console.error(`Cannot write the results: ${fault.message}`);
    return 1;
  }
  return status;
}
