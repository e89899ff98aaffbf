import { bearableLossOf } from "@/lib/advice/afford";
import { EMERGENCY_SAVINGS, EXPERIENCE, GOALS, NEEDED_IN } from "@/lib/advice/circumstances";
import type { Investment } from "@/lib/advice/investments";
import { LINE } from "@/lib/format/colours";
import { period } from "@/lib/format/dates";
import { roundFigure } from "@/lib/format/money";
import { count, day, money, percent } from "@/lib/locale/formats";
import { total } from "@/lib/risk/vector";
import { leadingBadCase } from "../bad-year";
import { describeBearableLoss } from "../circumstances";
import { heldLines } from "../outlook";
import { planChance } from "../plan";
import { describeGap } from "../reason";
import { bearableLossInWords, caveatsOf } from "../reasons";
import { hasRiskLevels, type Report } from "../report";
import type { ResultView } from "../result";
import { levelRange, pointsTo } from "../risk";
import { tooBoldWarning } from "../risk-picture";
import { costsOf } from "./costs";

export interface KeyFigure {
  label: string;
  figure: string;
  note: string;
}

export function describeReissue({ reissuedAt, approvedAt }: Report): string | undefined {
  return (
    reissuedAt &&
    `This is a reissue, made on ${day(reissuedAt)}. Every figure is as approved on ${day(approvedAt)}, but the layout, wording and firm's details are new. It does not replace a copy that you signed.`
  );
}

export function keyFigures(report: Report, result: ResultView): KeyFigure[] {
  const { amount, currency, outlook, riskLevel, riskBand, investments } = result;
  const { plan } = report;
  const { horizonMonths, ...leading } = leadingBadCase(result.badYear, { ...result, ...outlook });
  const bad = roundFigure(leading.bad);
  const cost = costsOf(report).sum;
  const figures = [
    {
      label: "To invest",
      figure: money(amount, currency),
      note: `In ${count(investments.length, "investment")}`,
    },
    hasRiskLevels(report) && { label: "Risk level", figure: `${riskLevel} of 100`, note: riskBand },
    // A gain in a bad year would read as a floor.
    bad < 0 && {
      label: `A bad ${period(horizonMonths)} could lose`,
      figure: money(-bad, currency),
      note: `${percent(-bad / amount, -bad < 0.1 * amount ? 1 : 0)}, and worse is possible`,
    },
    plan
      ? {
          label: "Chance of reaching your goal",
          figure: planChance(plan.prospects[0].chance),
          note: `We aim for ${planChance(plan.terms.confidence)}`,
        }
      : cost !== null && {
          label: "Fees a year",
          figure: money(cost, currency),
          note: `${percent(cost / amount, 2)} of the money`,
        },
  ];
  return figures.filter((figure) => figure !== false);
}

/** The first row heads the columns, and each person has a row. Empty where nobody was asked. */
export function toldUs({ recommendation, comparison }: Report): string[][] {
  const { people } = recommendation.findings;
  const rows = people.flatMap(({ opening: { circumstances: told } }, k) => {
    if (!told) return [];
    const cells = [
      people.length > 1 ? `${comparison.people[k]}, ${told.age}` : String(told.age),
      GOALS[told.goal],
      NEEDED_IN[told.neededIn],
      EXPERIENCE[told.experience],
      EMERGENCY_SAVINGS[told.emergencySavings],
      describeBearableLoss(told.bearableLoss, recommendation),
    ];
    return [cells];
  });
  const who = people.length > 1 ? "Name and age" : "Age";
  const headers = [
    who,
    "The money is for",
    "You need it",
    "Experience",
    "Emergency savings",
    "Loss you could bear",
  ];
  return rows.length > 0 ? [headers, ...rows] : [];
}

export type MixLine = Pick<Investment, "title" | "colour" | "share" | "amount"> & {
  shareText: string;
};

/** Largest first, in at most `most` lines: the smallest share the last. */
export function mixLines({ investments }: ResultView, most: number): MixLine[] {
  const held = heldLines(investments).sort((a, b) => b.amount - a.amount);
  if (held.length <= most) return held;
  const rest = held.slice(most - 1);
  const share = total(rest.map((line) => line.share));
  const others = {
    title: `${rest.length} smaller investments, listed in the appendix`,
    colour: LINE,
    share,
    shareText: percent(share),
    amount: total(rest.map((line) => line.amount)),
  };
  return [...held.slice(0, most - 1), others];
}

/** How the mix stands to each person's comfort. For one person, `why` has already explained a gap. */
export function describeFit(
  { comparison, recommendation }: Report,
  results: ResultView[],
): string[] {
  return results.flatMap(({ comfort, shared }, k) => {
    if (!comfort) return [];
    const name = shared ? comparison.people[k] : undefined;
    const gap = describeGap(recommendation, recommendation.findings.people[k], { name });
    const start = pointsTo(comfort, name);
    if (gap) return shared ? `${start}. ${gap}` : `${start}.`;
    return `${start}, and to a comfortable range of ${levelRange(comfort)}. This mix is within that range.`;
  });
}

/** Whatever speaks against the mix. None of it may be left to the appendix. */
export function cautionsOf(
  { comparison, plan, recommendation }: Report,
  results: ResultView[],
): string[] {
  const [result] = results;
  const { amount, currency, horizonMonths, shared, exceedsLimit } = result;
  const limit = bearableLossOf(recommendation.findings.people);
  const caveats = results.flatMap((each, k) =>
    caveatsOf(
      { ...each, answersConflict: false, exceedsLimit: false },
      shared ? comparison.people[k] : undefined,
    ),
  );
  const broken = comparison.appraisals[0].broken.length - Number(exceedsLimit);
  const cautions = [
    exceedsLimit &&
      `A bad ${period(horizonMonths)} with this mix loses more than ${bearableLossInWords(shared)}${limit ? `, which is ${money(limit * amount, currency)}` : ""}.`,
    ...new Set(caveats),
    broken > 0 &&
      `This mix is outside ${broken > 1 ? broken : "one"} of our usual limits on how the money is spread.`,
    !exceedsLimit && plan && tooBoldWarning(plan),
    result.concentration,
  ];
  return cautions.filter((caution) => typeof caution === "string");
}
