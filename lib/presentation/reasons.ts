import type { LimitSource } from "@/lib/advice/who-said";
import { period } from "@/lib/format/dates";
import type { ResultView } from "./result";

const LIMITS: Record<LimitSource, string> = {
  client: "the loss that you said you could bear",
  couple: "the smaller of the losses that you two said you could bear",
  advisor: "the loss limit that your advisor entered",
};

export function bearableLossInWords(source: LimitSource): string {
  return LIMITS[source];
}

/** What follows a sum of money, to say whose limit it is. */
export function whoseLimit(source: LimitSource, reader: "client" | "advisor" = "client"): string {
  if (reader === "advisor")
    return source === "advisor"
      ? "that was entered as their limit"
      : "that they said they could bear";
  if (source === "advisor") return "that your advisor entered as your limit";
  return `that ${source === "couple" ? "one of you said they" : "you said you"} could bear`;
}

const DOUBTS = {
  unsteady:
    "were too mixed for us to be sure what suits you. Please talk this mix through with your advisor, who may ask a few more.",
  unsure:
    "were all “Not sure”, so we cannot yet tell what suits you. Please talk this mix through with your advisor.",
};

/** What speaks against the mix: the same on screen and in the report. `name` is for a partner. */
export function caveatsOf(result: ResultView, name?: string): string[] {
  const { capacity, doubt, limitSource, answersConflict } = result;
  const limit = bearableLossInWords(limitSource);
  return [
    doubt && `${name ? `${name}'s` : "Your"} choices ${DOUBTS[doubt]}`,
    result.noModelFits &&
      "None of your advisor's approved models fits your limits. Please do not act on this mix until you have talked it through.",
    capacity === "unreachable" &&
      `No mix on offer keeps a bad ${period(result.horizonMonths)} within ${limit}. Please discuss this with your advisor.`,
    result.exceedsLimit &&
      `A bad ${period(result.horizonMonths)} with this mix loses more than ${limit}.`,
    answersConflict &&
      "Some of your answers pulled in different directions, so we relied on each of them a little less.",
  ].filter((caveat) => typeof caveat === "string");
}
