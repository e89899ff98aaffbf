import type { AssessedPlan } from "@/lib/advice/plan";
import { roundFigure } from "@/lib/format/money";
import { count, money } from "@/lib/locale/formats";
import type { Prospect } from "@/lib/planning/forecast";
import type { Lever } from "@/lib/planning/levers";
import { endOf, peopleOf, yearsSaving, type DatedTerms, type Goal } from "@/lib/planning/terms";
import { total } from "@/lib/risk/vector";
import { allowsForTax } from "./plan-basis";
import { afterYears, ageOrYear, at, capitalised, whose } from "./plan-dates";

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

function rounded(value: number, currency: string): string {
  return money(roundFigure(value), currency);
}

/** When spending starts, which is when the first retires. Undefined where it has. */
function firstRetirement(terms: DatedTerms): { years: number; date: string } | undefined {
  const people = peopleOf(terms);
  const years = Math.min(...people.map(yearsSaving));
  const first = people.findIndex((person) => yearsSaving(person) === years);
  const when = people[first].at;
  if (terms.goal.kind !== "retirement" || when === undefined || years === 0) return undefined;
  return { years, date: ageOrYear(when, whose(terms, first)) };
}

export function describeAim(terms: DatedTerms, currency: string): string {
  const { goal } = terms;
  const net = allowsForTax(terms) ? " after tax" : "";
  if (goal.kind === "purchase") {
    return `The money reaches ${money(goal.target, currency)}${net} by ${ageOrYear(goal.at)}`;
  }
  const first = firstRetirement(terms);
  const start = first ? ` from ${first.date}` : "";
  const pensions = peopleOf(terms).some(({ pension }) => pension) ? ", pensions included," : "";
  const left = goal.leave > 0 ? `, with ${money(goal.leave, currency)} left,` : "";
  return `An income of ${money(goal.monthlyIncome, currency)} a month${net}${start}${pensions} lasts to ${ageOrYear(goal.until, whose(terms))}${left}`;
}

/** "by age 88". */
function byTheEndOf(year: number, terms: DatedTerms): string {
  return `by ${ageOrYear(afterYears(terms, year), whose(terms))}`;
}

function describePoorCase(
  terms: DatedTerms,
  { end, afterTax, runsOutInYear }: Prospect,
  currency: string,
): string {
  const { goal } = terms;
  const start = "In a poor case (1 in 10 is worse),";
  if (runsOutInYear !== null)
    return `${start} the money runs out ${byTheEndOf(runsOutInYear, terms)}.`;
  const target = goal.kind === "purchase" ? goal.target : goal.leave;
  // A target is after tax, so what is set against it must be too.
  const net = target > 0 ? afterTax : undefined;
  const left = roundFigure((net ?? end).p10);
  const gap = target > left ? `, which is ${money(target - left, currency)} short` : "";
  return `${start} there is ${money(left, currency)}${net ? " after tax" : ""} ${at(endOf(goal), whose(terms))}${gap}.`;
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
  { kind, size, goal, partner }: Lever,
  { terms, currency }: Pick<AssessedPlan, "terms" | "currency">,
): { change: string; result: string } {
  const sum = (value: number): string => money(value, currency);
  if (kind === "spend" || goal.kind === "income") {
    return goal.kind === "purchase"
      ? { change: `Spend ${sum(size)} less`, result: `${sum(goal.target)} in all` }
      : { change: `Spend ${sum(size)} a month less`, result: `${sum(goal.monthlyIncome)} a month` };
  }
  const people = peopleOf({ ...terms, goal, partner });
  if (kind === "save") {
    const savers = people.filter((person) => yearsSaving(person) > 0);
    return {
      change: `Save ${sum(size)} a month more`,
      result: `${sum(total(savers.map(({ monthlySaving }) => monthlySaving)))} a month in all`,
    };
  }
  const verb = goal.kind === "purchase" ? "Buy" : "Retire";
  const dates = people.flatMap((person, k) => {
    const name = whose(terms, k);
    if (person.at === undefined || yearsSaving(person) === 0) return [];
    return `${name ? `${name} retires` : verb} ${at(person.at)}`;
  });
  return {
    change: `Wait ${count(size, "year")} longer`,
    result: capitalised(dates.join(", and ")),
  };
}

export function leversTitle({ terms, levers }: AssessedPlan): string {
  const aim = planChance(terms.confidence);
  if (levers.length === 0) return `No single change brings the chance to ${aim}`;
  return `${levers.length > 1 ? "Any one of these" : "This"} brings the chance to ${aim}, with the same mix`;
}

/** The first row heads the columns. */
export function mixTable({ terms, mixes, prospects, currency }: AssessedPlan): string[][] {
  const end = at(endOf(terms.goal), whose(terms));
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
          : `Runs out by ${afterYears(terms, runsOutInYear)}`,
        rounded(end.p50, currency),
      ];
    }),
  ];
}

export function fanTitle({ terms, years, currency }: AssessedPlan): string {
  const empty = years.find(({ ranOut }) => ranOut >= 0.5);
  const retires = years.find(({ year }) => year === firstRetirement(terms)?.years);
  const stages = [retires, empty ? undefined : years.at(-1)].flatMap((each) =>
    each && each.p50 > 0
      ? `${rounded(each.p50, currency)} ${at(afterYears(terms, each.year), whose(terms))}`
      : [],
  );
  if (empty) stages.push(`nothing left ${byTheEndOf(empty.year, terms)}`);
  return `In a typical case there is ${stages.join(", and ") || "nothing left"}`;
}
