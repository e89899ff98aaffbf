import * as review from "@/lib/advice/appraise";
import * as opinions from "@/lib/advice/opinions";
import { isBallastError, type ErrorBody } from "@/lib/errors";
import type { Conventions } from "@/lib/format/conventions";
import { previewPositions } from "@/lib/reading/read-positions";
import { sampleFile } from "@/lib/reading/sample-file";
import { withConventions } from "@/lib/server/platform/convention-scope";
import * as markets from "./operations/markets";
import * as months from "./operations/months";
import * as planning from "./operations/planning";
import { rehearse } from "./operations/rehearsal";
import * as report from "./operations/report";
import * as survey from "./operations/survey";
import { tradeList } from "./operations/trades";

const operations = {
  ...survey,
  ...markets,
  ...months,
  ...review,
  ...report,
  ...opinions,
  ...planning,
  previewPositions,
  sampleFile,
  rehearse,
  tradeList,
};

export type Operations = typeof operations;

export interface Request {
  operation: keyof Operations;
  input: unknown;
  conventions: Conventions;
}

export type Reply = { output: unknown } | { error: ErrorBody };

/** Runs in a worker thread. An expected error returns as data, since cloning would lose its code. */
export default async function perform({ operation, input, conventions }: Request): Promise<Reply> {
  try {
    return {
      output: await withConventions<unknown>(conventions, () =>
        operations[operation](input as never),
      ),
    };
  } catch (error) {
    if (isBallastError(error)) return { error: { code: error.code, message: error.message } };
    throw error;
  }
}
