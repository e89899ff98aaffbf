import type { Candidate } from "@/lib/advice/comparison";
import { numeral } from "@/lib/locale/formats";
import type { FrontierPoint } from "@/lib/portfolio/frontier";
import type { Pessimism } from "@/lib/portfolio/pessimism";
import type { Dominance } from "@/lib/risk/dominance";

/** A named mix with its place among the frontiers. A "rival" is another method's choice. */
export interface Placed extends FrontierPoint {
  kind: Candidate["kind"] | "rival";
  name: string;
  /** One a scenario. For holdings, `weights` alone would understate the risk. */
  returns: number[];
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

/** `left` and `right` name the two sides as `dominance` took them. */
export function describeDominance(result: Dominance, left: string, right: string): string {
  if (!("order" in result)) {
    return result.verdict === "same"
      ? `On these scenarios, ${left} and ${right} have the same chances of every result.`
      : `On these scenarios, the choice between ${left} and ${right} depends on one's taste for risk.`;
  }
  const [winner, loser] = result.verdict === "better" ? [left, right] : [right, left];
  const investor =
    result.order === 1 ? "any investor, cautious or bold," : "any risk-averse investor";
  return `On these scenarios, ${investor} would prefer ${winner} to ${loser}.`;
}

/** One plain sentence for an advisor. `period` names a scenario, such as "year". */
export function describePessimism(
  { timesTheRest, isRiskless }: Pessimism,
  period = "year",
): string {
  const worst = `the worst ${period} in ten`;
  if (isRiskless)
    return `Read cautiously, these answers weigh a bad ${period} so heavily that no risk is worth taking.`;
  if (timesTheRest === null)
    return `Read cautiously, these answers judge this mix by ${worst} alone.`;
  const times = Number(timesTheRest.toPrecision(2));
  const heavily = times === 1 ? "about as heavily" : `${numeral(times)} times as heavily`;
  return `Read cautiously, these answers weigh ${worst} ${heavily} as the rest.`;
}
