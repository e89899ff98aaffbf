import {
  endOf,
  isMonthly,
  LONGEST_PLAN_YEARS,
  OLDEST,
  peopleOf,
  yearsUntil,
  type DatedTerms,
  type Person,
} from "./terms";

export interface Fault {
  path: (string | number)[];
  message: string;
  /** Set where the date has passed. It tells that date from the plan's others. */
  passed?: string;
}

const ENDED = "The plan has ended by then.";

function faultyPerson(person: Person, k: number, terms: DatedTerms, end: number): Fault[] {
  const { at, pension, pensionFrom, age } = person;
  const own = k === 0 ? [] : ["partner"];
  const faults: Fault[] = [];
  if (terms.goal.kind === "retirement") {
    const path = k === 0 ? ["goal", "at"] : ["partner", "at"];
    if (at === undefined) faults.push({ path, message: "Enter when they retire." });
    else if (yearsUntil(person, at) >= end)
      faults.push({ path, message: "Retirement must start before the plan ends." });
    else if (yearsUntil(person, at) < 0) {
      const message = `This has passed: they are ${age}. If they have retired, enter ${age}.`;
      faults.push({ path, message, passed: `${path.join()} ${at}` });
    }
  }
  if (pension && pensionFrom !== undefined) {
    const [path, years] = [[...own, "pensionFrom"], yearsUntil(person, pensionFrom)];
    if (years >= end) faults.push({ path, message: ENDED });
    if (pensionFrom > OLDEST && years < -age)
      faults.push({ path, message: "This is before they were born." });
  }
  return faults;
}

function faultyFlows(terms: DatedTerms, end: number): Fault[] {
  return terms.flows.flatMap((flow, i): Fault | Fault[] => {
    const fault = (field: string, message: string): Fault => ({
      path: ["flows", i, field],
      message,
    });
    const passed = (field: "from" | "until"): Fault => ({
      ...fault(field, "This has passed."),
      passed: `${flow.kind} ${flow[field]}`,
    });
    const from = yearsUntil(terms, flow.from ?? terms.year);
    if (from > (isMonthly(flow) ? end - 1 : end)) return fault("from", ENDED);
    if (!isMonthly(flow)) return from < 0 ? passed("from") : [];
    if (flow.until === undefined || yearsUntil(terms, flow.until) > Math.max(0, from)) return [];
    return from > 0 ? fault("until", "It must stop after it starts.") : passed("until");
  });
}

function allFaults(terms: DatedTerms): Fault[] {
  const { goal } = terms;
  const end = yearsUntil(terms, endOf(goal));
  const path = ["goal", goal.kind === "purchase" ? "at" : "until"];
  if (end < 1) return [{ path, message: "This must be at least a year from now." }];
  if (end > LONGEST_PLAN_YEARS)
    return [{ path, message: `A plan runs for at most ${LONGEST_PLAN_YEARS} years.` }];
  return [
    ...peopleOf(terms).flatMap((person, k) => faultyPerson(person, k, terms, end)),
    ...faultyFlows(terms, end),
  ];
}

/**
 * The dates that cannot be. A pension or a monthly flow may have begun already. A date that has
 * passed in the `saved` plan may stay, or a plan could not be saved again as the years go by.
 */
export function faultyDates(terms: DatedTerms, saved?: DatedTerms | null): Fault[] {
  const stays = saved ? allFaults(saved).map(({ passed }) => passed) : [];
  return allFaults(terms).filter(({ passed }) => !passed || !stays.includes(passed));
}
