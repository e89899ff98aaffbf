import { refresh } from "next/cache";
import { unstable_rethrow } from "next/navigation";
import type { z } from "zod";
import type { ErrorBody } from "@/lib/errors";
import { parse } from "@/lib/parse";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { describeFailure } from "@/lib/server/platform/failure";
import { authenticate } from "./caller";

export type Result<Output> = { ok: true; data: Output } | { ok: false; error: ErrorBody };

export type Action<Input, Output> = (input: Input) => Promise<Result<Output>>;

type UseCase<Schema extends z.ZodType, Output> = (
  actor: AdvisorActor,
  input: z.output<Schema>,
) => Promise<Output>;

async function settle<Output>(work: () => Promise<Output>): Promise<Result<Output>> {
  try {
    return { ok: true, data: await work() };
  } catch (error) {
    unstable_rethrow(error);
    return { ok: false, error: describeFailure(error) };
  }
}

/** A server action that changes nothing, for a signed-in advisor. */
export function advisorQuery<Schema extends z.ZodType, Output>(
  schema: Schema,
  perform: UseCase<Schema, Output>,
): Action<z.input<Schema>, Output> {
  return async (input) => settle(async () => perform(await authenticate(), parse(schema, input)));
}

/** A server action for a signed-in advisor. The page is drawn afresh in the same round trip. */
export function advisorAction<Schema extends z.ZodType, Output>(
  schema: Schema,
  perform: UseCase<Schema, Output>,
): Action<z.input<Schema>, Output> {
  return advisorQuery(schema, async (actor, input) => {
    const output = await perform(actor, input);
    refresh();
    return output;
  });
}

/** A server action that anyone may call. Its use case must check a token or a password itself. */
export function publicAction<Schema extends z.ZodType, Output>(
  schema: Schema,
  perform: (input: z.output<Schema>) => Promise<Output>,
): Action<z.input<Schema>, Output> {
  return async (input) => settle(() => perform(parse(schema, input)));
}
