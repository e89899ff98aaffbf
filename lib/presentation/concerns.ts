import { bearableLossOf } from "@/lib/advice/afford";
import { clientLimits } from "@/lib/advice/models";
import { outlook } from "@/lib/advice/outlook";
import type { Recommendation } from "@/lib/advice/recommendation";
import { period } from "@/lib/format/dates";
import { money } from "@/lib/locale/formats";
import { brokenConstraints } from "@/lib/portfolio/rules";
import { riskLevel } from "@/lib/profile/risk-level";
import { comfortOf, sideOf } from "./comfort";
import { levelRange } from "./risk";

/**
 * Why approving this mix needs a reason: each limit that it breaks, and each person for whom it is too
 * bold. `dateLimit` is the highest level that the dates allow today, which a newer plan may have moved.
 */
export function concernsOf(
  { weights, findings, scenarioSet, amount, currency }: Recommendation,
  names: string[],
  dateLimit: number,
): string[] {
  const { market, horizonMonths } = scenarioSet;
  const { people, settlement } = findings;
  const level = riskLevel(scenarioSet, weights);
  const { min, max, maxTailLoss } = clientLimits(scenarioSet, findings);
  const loss = -outlook(market, weights, amount).bad;
  const concerns = [
    brokenConstraints(market, { maxTailLoss }, weights).length > 0 &&
      `A bad ${period(horizonMonths)} could lose ${money(loss, currency)}, and the limit is ${money(amount * bearableLossOf(people), currency)}.`,
    level > dateLimit &&
      `Its risk level is ${level}, and the money is needed too soon for more than ${dateLimit}.`,
    ...brokenConstraints(market, { min, max }, weights),
    settlement?.vetoesConflict && "It does not pass both partners' vetoes.",
    ...people.map((person, k) => {
      const comfort = comfortOf(person);
      return (
        comfort &&
        sideOf(level, comfort) === "bolder" &&
        `At level ${level}, it is bolder than ${names[k]}'s comfortable range of ${levelRange(comfort)}.`
      );
    }),
  ];
  return concerns.filter((concern) => typeof concern === "string");
}
