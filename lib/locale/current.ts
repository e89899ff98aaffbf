import { USUAL_CONVENTIONS, type Conventions } from "@/lib/format/conventions";

// Next bundles this module more than once, and every copy must ask the same source.
const shared = globalThis as { ballastConventions?: () => Conventions | undefined };

/**
 * Those of the firm whose work is running. A server has many firms' at once, so its source is the
 * request or job (`withConventions`). A browser's is the page.
 */
export function conventions(): Conventions {
  return shared.ballastConventions?.() ?? USUAL_CONVENTIONS;
}

export function takeConventionsFrom(source: () => Conventions | undefined): void {
  shared.ballastConventions = source;
}
