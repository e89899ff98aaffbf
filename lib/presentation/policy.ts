import { bearableLossOf } from "@/lib/advice/afford";
import { GOALS, NEEDED_IN } from "@/lib/advice/circumstances";
import { clientLimits } from "@/lib/advice/models";
import { rebalancingBand } from "@/lib/advice/rebalancing";
import { isEnteredByAdvisor } from "@/lib/advice/who-said";
import { period } from "@/lib/format/dates";
import { listedInFull } from "@/lib/format/lists";
import { day, money, percent } from "@/lib/locale/formats";
import { assetBounds } from "@/lib/portfolio/constraints";
import { HIGHEST } from "@/lib/profile/risk-level";
import { describeBadYear, leadingBadCase } from "./bad-year";
import { describeFact, describeGiver } from "./facts";
import { heldLines } from "./outlook";
import { describeAim } from "./plan";
import type { Report } from "./report";
import type { ResultView } from "./result";

/** The words of an investment policy statement. */
export interface Policy {
  goal: string[];
  risk: string[];
  bands: { colour: string; cells: string[] }[];
  investments: string;
  restrictions: string[];
  review: string;
}

function describeGoal({ recommendation, comparison, plan }: Report): string[] {
  const { amount, currency, findings } = recommendation;
  const purposes = findings.people.flatMap((person, k) => {
    const { circumstances } = person.opening;
    if (!circumstances) return [];
    const whose = findings.people.length > 1 ? comparison.people[k] : "you";
    const source = isEnteredByAdvisor(person) ? "your advisor entered it" : `${whose} told us`;
    return `Purpose, as ${source}: ${GOALS[circumstances.goal]}. Needed ${NEEDED_IN[circumstances.neededIn].toLowerCase()}.`;
  });
  return [
    `This policy covers ${money(amount, currency)}.${plan ? ` Its aim: ${describeAim(plan.terms, currency).replace(/^./, (first) => first.toLowerCase())}.` : ""}`,
    ...new Set(purposes),
  ];
}

function describeRisk(report: Report, result: ResultView): string[] {
  const { recommendation, concerns = [], advisorName, overrideReason, reason } = report;
  const { amount, currency, horizonMonths, riskLevel, riskBand } = result;
  const { people, dates } = recommendation.findings;
  const { bad, ...span } = leadingBadCase(result.badYear, { ...result, ...result.outlook });
  const limit = bearableLossOf(people);
  const why = [overrideReason, reason].filter(Boolean).join(" ");
  const lines = [
    [
      `The mix is at risk level ${riskLevel} of 100: ${riskBand.toLowerCase()}.`,
      describeBadYear(bad, { amount, currency, horizonMonths: span.horizonMonths }),
      "That is an estimate, and worse is possible.",
      limit < 1 &&
        `The limit on the loss in a bad ${period(horizonMonths)} is ${money(limit * amount, currency)}.`,
      dates &&
        dates.maxLevel < HIGHEST &&
        `When the money is needed limits the level to ${dates.maxLevel}.`,
    ]
      .filter(Boolean)
      .join(" "),
    concerns.length > 0 && `${concerns.join(" ")} ${advisorName}'s reason: “${why}”`,
  ];
  return lines.filter((line) => typeof line === "string");
}

function describeRestrictions({ recommendation, comparison, facts = [] }: Report): string[] {
  const { scenarioSet, findings } = recommendation;
  const limits = clientLimits(scenarioSet, findings);
  const stated = facts.flatMap((own, k) =>
    own
      .filter(({ topic }) => topic === "restrictions")
      .map((fact) => {
        const whose = facts.length > 1 ? `For ${comparison.people[k]}: ` : "";
        return `${whose}${describeFact(fact)} (${describeGiver(fact)}.)`;
      }),
  );
  const bounds = scenarioSet.market.assets.flatMap((asset, i) => {
    const { lower, upper } = assetBounds(limits, i);
    if (upper === 0) return `nothing in ${asset}`;
    const sides = [
      lower > 0 && `at least ${percent(lower)}`,
      upper < 1 && `at most ${percent(upper)}`,
    ];
    return sides.some(Boolean) ? `${sides.filter(Boolean).join(" and ")} in ${asset}` : [];
  });
  const kept = (scenarioSet.kept ?? []).map(({ symbol }) => symbol);
  const all = [
    ...stated,
    ...(bounds.length > 0 ? [`Your advisor's limits for this money: ${bounds.join("; ")}.`] : []),
    ...(kept.length > 0 ? [`Kept, and left out of rebalancing: ${listedInFull(kept)}.`] : []),
  ];
  return all.length > 0 ? all : ["None is on record."];
}

export function policyOf(report: Report, result: ResultView, widestBand: number): Policy {
  const { classes, investments, currency } = result;
  const held = heldLines(investments).map(({ title, shareText }) => `${title} ${shareText}`);
  return {
    goal: describeGoal(report),
    risk: describeRisk(report, result),
    bands: classes.map(({ asset, colour, share, amount }) => {
      const { low, high } = rebalancingBand(share, widestBand);
      const target = share > 0 ? percent(share, 0) : "under 1%";
      const band = `${percent(low, 0)} to ${percent(high, 0)}`;
      return { colour, cells: [asset, target, band, money(amount, currency)] };
    }),
    investments: `Held as: ${held.join("; ")}.`,
    restrictions: describeRestrictions(report),
    review: `We will review this policy with you by ${day(report.nextReviewOn)}, or sooner if your goal or circumstances change. Where a review finds a share outside its band, we will propose trades that bring the mix back to its target, allowing for costs and tax.`,
  };
}
