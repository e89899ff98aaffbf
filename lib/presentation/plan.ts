import type { AssessedPlan } from "@/lib/advice/plan";
import { roundFigure } from "@/lib/format/money";
import { count, money, numeral, percent } from "@/lib/locale/formats";
import type { Prospect } from "@/lib/planning/forecast";
import type { Lever } from "@/lib/planning/levers";
import {
  endOf,
  FLOW_KINDS,
  isMonthly,
  OLDEST,
  yearsUntil,
  type DatedTerms,
  type Goal,
} from "@/lib/planning/terms";

export const GOAL_KINDS: Record<Goal["kind"], string> = {
  retirement: "Saving for retirement",
  income: "Drawing an income",
  purchase: "A purchase",
};

export const RETURN_SOURCES = {
  implied: "the market's expected returns",
  history: "history's average returns, as the firm chose, or its own where it gave them",
};

/** Rounded down, so that a chance just short of the aim never reads as the aim. None reads as certain. */
function hundredths(chance: number): string {
  if (chance > 0.99) return "over 99";
  return chance < 0.01 ? "under 1" : String(Math.floor(100 * chance + 1e-9));
}

/** "84 in 100". */
export function planChance(chance: number): string {
  return `${hundredths(chance)} in 100`;
}

/** "age 65", or "2040". */
function ageOrYear(when: number): string {
  return when <= OLDEST ? `age ${when}` : String(when);
}

/** "at age 65", or "in 2040". */
function at(when: number): string {
  return `${when <= OLDEST ? "at" : "in"} ${ageOrYear(when)}`;
}

function rounded(value: number, currency: string): string {
  return money(roundFigure(value), currency);
}

export function describeAim(terms: DatedTerms, currency: string): string {
  const { goal } = terms;
  if (goal.kind === "purchase") {
    return `The money reaches ${money(goal.target, currency)} by ${ageOrYear(goal.at)}`;
  }
  const isLater = goal.kind === "retirement" && yearsUntil(terms, goal.at) > 0;
  const start = isLater ? ` from ${ageOrYear(goal.at)}` : "";
  const left = goal.leave > 0 ? `, with ${money(goal.leave, currency)} left,` : "";
  return `An income of ${money(goal.monthlyIncome, currency)} a month${start} lasts to ${ageOrYear(goal.until)}${left}`;
}

function describePoorCase(
  { age, goal }: DatedTerms,
  { end, runsOutInYear }: Prospect,
  currency: string,
): string {
  const start = "In a poor case (1 in 10 is worse),";
  if (runsOutInYear !== null) return `${start} the money runs out by age ${age + runsOutInYear}.`;
  const left = roundFigure(end.p10);
  const short = (goal.kind === "purchase" ? goal.target : goal.leave) - left;
  const gap = short > 0 ? `, which is ${money(short, currency)} short` : "";
  return `${start} there is ${money(left, currency)} ${at(endOf(goal))}${gap}.`;
}

/** "Will it be enough?", for the advisor or the client. */
export interface PlanAnswer {
  chance: number;
  /** "84 in 100". */
  figure: string;
  /** It reaches the chance that the plan aims for. */
  isEnough: boolean;
  verdict: string;
  sentence: string;
  poorCase: string;
}

export function answerOf(terms: DatedTerms, prospect: Prospect, currency: string): PlanAnswer {
  const { chance } = prospect;
  const isEnough = chance >= terms.confidence;
  const doubt = chance >= 0.5 ? "It may not be enough" : "It is unlikely to be enough";
  const hope =
    chance >= 0.7 ? "It is likely to be enough" : "It is more likely than not to be enough";
  return {
    chance,
    figure: planChance(chance),
    isEnough,
    verdict: isEnough ? hope : doubt,
    sentence: `${describeAim(terms, currency)} in ${hundredths(chance)} of 100 simulated futures.`,
    poorCase: describePoorCase(terms, prospect, currency),
  };
}

export function describeLever(
  { kind, size, goal }: Lever,
  currency: string,
): { change: string; result: string } {
  const sum = (value: number): string => money(value, currency);
  if (kind === "spend" || goal.kind === "income") {
    return goal.kind === "purchase"
      ? { change: `Spend ${sum(size)} less`, result: `${sum(goal.target)} in all` }
      : { change: `Spend ${sum(size)} a month less`, result: `${sum(goal.monthlyIncome)} a month` };
  }
  if (kind === "save") {
    return {
      change: `Save ${sum(size)} a month more`,
      result: `${sum(goal.monthlySaving)} a month in all`,
    };
  }
  const verb = goal.kind === "purchase" ? "Buy" : "Retire";
  return { change: `Wait ${count(size, "year")} longer`, result: `${verb} ${at(goal.at)}` };
}

export function leversTitle({ terms, levers }: AssessedPlan): string {
  const aim = planChance(terms.confidence);
  if (levers.length === 0) return `No single change brings the chance to ${aim}`;
  return `${levers.length > 1 ? "Any one of these" : "This"} brings the chance to ${aim}, with the same mix`;
}

/** The first row heads the columns. */
export function mixTable({ terms, mixes, prospects, currency }: AssessedPlan): string[][] {
  const end = at(endOf(terms.goal));
  return [
    ["Mix", "Risk level", "Chance", "Poor case", `Typical, ${end}`],
    ...mixes.map(({ name, level }, k) => {
      const { chance, end, runsOutInYear } = prospects[k];
      return [
        name,
        String(level),
        planChance(chance),
        runsOutInYear === null
          ? rounded(end.p10, currency)
          : `Runs out by ${terms.age + runsOutInYear}`,
        rounded(end.p50, currency),
      ];
    }),
  ];
}

export function fanTitle({ terms, years, currency }: AssessedPlan): string {
  const { goal, age } = terms;
  const empty = years.find(({ ranOut }) => ranOut >= 0.5);
  const retires = goal.kind === "retirement" ? years[yearsUntil(terms, goal.at) - 1] : undefined;
  const stages = [retires, empty ? undefined : years.at(-1)].flatMap((each) =>
    each && each.p50 > 0 ? `${rounded(each.p50, currency)} at age ${age + each.year}` : [],
  );
  if (empty) stages.push(`nothing left by age ${age + empty.year}`);
  return `In a typical case there is ${stages.join(", and ") || "nothing left"}`;
}

/** What the plan asks, a line each. */
export function planFacts({
  terms,
  amount,
  currency,
}: AssessedPlan): [label: string, value: string][] {
  const { goal, flows } = terms;
  const sum = (value: number): string => money(value, currency);
  const facts: [string, string][] = [["Today", `${sum(amount)}, at age ${terms.age}`]];
  if (goal.kind !== "income" && goal.monthlySaving > 0 && yearsUntil(terms, goal.at) > 0) {
    facts.push(["Saving", `${sum(goal.monthlySaving)} a month, until ${ageOrYear(goal.at)}`]);
  }
  for (const flow of flows) {
    const start = isMonthly(flow)
      ? `from ${flow.from === undefined ? "now" : ageOrYear(flow.from)}`
      : flow.from === undefined
        ? "now"
        : at(flow.from);
    const stop =
      isMonthly(flow) && flow.until !== undefined ? ` until ${ageOrYear(flow.until)}` : "";
    facts.push([
      flow.name || "Other",
      `${FLOW_KINDS[flow.kind]}: ${sum(flow.amount)} ${start}${stop}`,
    ]);
  }
  return facts;
}

/** The one place that says that the figures are hypothetical. */
export function planBasis({ terms, returns }: AssessedPlan): string {
  return (
    `These figures are hypothetical, and no promise. They come from ${numeral(10_000)} simulated futures, on ${returns}. ` +
    `They are in today's money, after ${percent(terms.inflation)} inflation, a ${percent(terms.fee, 2)} advice fee and the funds' fees, and before tax. The mix, inflation and the cash rate stay the same throughout.`
  );
}
