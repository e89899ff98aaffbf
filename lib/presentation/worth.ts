import { horizon } from "@/lib/format/dates";
import { roundFigureDown } from "@/lib/format/money";
import { money, percent } from "@/lib/locale/formats";
import type { ProfileSummary } from "@/lib/profile/summary";

/** What a mix is worth to one person, as a sure gain over the horizon. */
export interface Worth {
  worth: number;
  /** How often `worth` is meant to hold. Null where it takes every answer at its word. */
  worthConfidence: number | null;
  likelyWorth: number | null;
  currency: string;
  horizonMonths: number;
}

/** "a sure gain of $11,200 over one year", rounded so that it can follow "at least". */
export function sureAmount(
  worth: number,
  { currency, horizonMonths }: Pick<Worth, "currency" | "horizonMonths">,
): string {
  const figure = roundFigureDown(worth);
  return `a sure ${figure < 0 ? "loss" : "gain"} of ${money(Math.abs(figure), currency)} over ${horizon(horizonMonths)}`;
}

/** To the client, or with a `name`, about them. */
export function describeWorth(
  view: Worth & { profile: ProfileSummary | null },
  name?: string,
): string {
  const { worth, worthConfidence } = view;
  const [whose, whom] = name ? ["their", name] : ["your", "you"];
  const lead =
    worthConfidence === null
      ? `Going by ${whose} answers,`
      : `We are ${percent(worthConfidence, 0)} confident that`;
  const sure = sureAmount(worth, view);
  if (roundFigureDown(worth) < 0) {
    const { reading = "one_year" } = view.profile ?? {};
    if (reading !== "one_year") {
      return `Most people dislike a mix's swings when they look at ${horizon(view.horizonMonths)} alone. Judged that way, ${lead.replace("We", "we")} this one is no worse for ${whom} than ${sure}. It was chosen for all the years that the money stays invested, and can lose more than that.`;
    }
    return `${lead} ${whom} would rather have this mix than ${sure}, but ${whose} answers do not show more than that. The mix itself can lose more.`;
  }
  return `${lead} this mix is worth at least as much to ${whom} as ${sure}. That says how ${name ? "they" : "you"} feel about its ups and downs, and is not what it will pay.`;
}

/** How the figure is known, for the appendix. `proofs` counts the choices that prove it. */
export function worthBasis({ worthConfidence }: Worth, proofs: number): string {
  if (worthConfidence !== null)
    return "Nobody answers perfectly steadily, so we weighed all the choices together. No single one decides the figure.";
  return proofs > 0
    ? `The figure rests on ${proofs === 1 ? "this choice" : "these choices"}.`
    : "That figure is simply the mix's worst result in the cases that we tried, and worse is possible.";
}
