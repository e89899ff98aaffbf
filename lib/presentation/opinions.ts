import type { FrontierPoint } from "@/lib/portfolio/frontier";
import type { Candidate } from "./comparison";

/** A named mix with its place among the frontiers. A "rival" is another method's choice. */
export interface Placed extends FrontierPoint {
  kind: Candidate["kind"] | "rival";
  name: string;
}

export function keyOf({ kind, name }: Placed): string {
  return `${kind}:${name}`;
}

/** What to call a mix in the middle of a sentence. */
export function phraseFor({ kind, name }: Placed): string {
  switch (kind) {
    case "recommendation":
      return "the recommendation";
    case "own":
      return name.replace("Best", "the best mix");
    case "model":
      return `the model ${name}`;
    case "rival":
      return `the mix with the ${name.toLowerCase().replace(",", " for the")}`;
    default:
      return `the ${name.toLowerCase()}`;
  }
}
