import { bearableLossOf } from "@/lib/advice/afford";
import { EMERGENCY_SAVINGS, EXPERIENCE, GOALS, NEEDED_IN } from "@/lib/advice/circumstances";
import type { Investment } from "@/lib/advice/investments";
import { limitSourceOf } from "@/lib/advice/who-said";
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

export interface ToldTable {
  title: string;
  columns: { header: string; width: number }[];
  rows: string[][];
}

/** A row for each person. What an advisor typed has a table of its own. */
export function toldUs({ recommendation, comparison }: Report): ToldTable[] {
  const { people } = recommendation.findings;
  const isCouple = people.length > 1;
  const answered = people.flatMap(({ opening: { circumstances } }, k) =>
    circumstances ? { ...circumstances, name: comparison.people[k] } : [],
  );
  if (answered.length === 0) return [];
  type Column = [header: string, width: number, cell: (told: (typeof answered)[number]) => string];
  const who: Column = isCouple
    ? ["Name and age", 1.1, ({ name, age }) => `${name}, ${age}`]
    : ["Age", 0.25, ({ age }) => String(age)];
  const purpose: Column[] = [
    ["The money is for", 0.95, ({ goal }) => GOALS[goal]],
    ["You need it", 1.1, ({ neededIn }) => NEEDED_IN[neededIn]],
  ];
  const personal: Column[] = [
    ["Experience", 1.3, ({ experience }) => EXPERIENCE[experience]],
    ["Emergency savings", 1, ({ emergencySavings }) => EMERGENCY_SAVINGS[emergencySavings]],
  ];
  const loss = (header: string): Column => [
    header,
    0.95,
    ({ bearableLoss }) => describeBearableLoss(bearableLoss, recommendation),
  ];
  const table = (title: string, columns: Column[], rows = answered): ToldTable => ({
    title,
    columns: columns.map(([header, width]) => ({ header, width })),
    rows: rows.map((told) => columns.map(([, , cell]) => cell(told))),
  });
  if (limitSourceOf(people) !== "advisor")
    return [table("What you told us", [who, ...purpose, ...personal, loss("Loss you could bear")])];
  return [
    table("What you told us", [who, ...personal]),
    // An advisor enters these once for both partners.
    table("What your advisor entered", [...purpose, loss("Loss limit")], answered.slice(0, 1)),
  ];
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
      `A bad ${period(horizonMonths)} with this mix loses more than ${bearableLossInWords(result.limitSource)}${limit ? `, which is ${money(limit * amount, currency)}` : ""}.`,
    ...new Set(caveats),
    broken > 0 &&
      `This mix is outside ${broken > 1 ? broken : "one"} of our usual limits on how the money is spread.`,
    !exceedsLimit && plan && tooBoldWarning(plan),
    result.concentration,
  ];
  return cautions.filter((caution) => typeof caution === "string");
}
