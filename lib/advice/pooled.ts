import type { Finding } from "./recommendation";

/** The mix rests on the profile, where otherwise it takes each answer at its word. */
export function isPooled({
  method,
  likelyWorth,
}: Pick<Finding, "method" | "likelyWorth">): boolean {
  // What 0.1.0 and 0.2.0 stored names no method.
  return method ? method === "pooled" : likelyWorth !== undefined;
}
