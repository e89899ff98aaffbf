import { z } from "zod";
import { BallastError } from "@/lib/errors";

/** Spread this into the input of a change to flat settings. */
export const beforeField = {
  before: z
    .record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()]))
    .optional()
    .describe("Fields as you last read them. If one has changed since, the reply is a `conflict`."),
};
export type Before = NonNullable<z.output<typeof beforeField.before>>;

/** Call it under a lock on the row that `current` came from. */
export function assertUnchanged(current: Record<string, unknown>, before: Before = {}): void {
  const isChanged = Object.entries(before).some(
    ([field, value]) => Object.hasOwn(current, field) && current[field] !== value,
  );
  if (isChanged) {
    throw new BallastError(
      "conflict",
      "These settings were changed meanwhile, so nothing was saved.",
    );
  }
}
