import type { z } from "zod";

export type Context = z.core.$RefinementCtx;

export function report(context: Context, path: PropertyKey[], message: string): void {
  context.addIssue({ code: "custom", path, message });
}

/** An optional list must have one entry for each of `count` `things`, such as 3 "assets". */
export function checkLength(
  context: Context,
  path: PropertyKey[],
  list: readonly unknown[] | undefined,
  count: number,
  things: string,
): void {
  if (!list || list.length === count) return;
  report(context, path, `has ${list.length} entries for ${count} ${things}`);
}
