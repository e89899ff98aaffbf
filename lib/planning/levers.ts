import { z } from "zod";
import {
  endOf,
  goalSchema,
  planTermsSchema,
  LONGEST_PLAN_YEARS,
  OLDEST,
  peopleOf,
  yearsSaving,
  yearsUntil,
  type DatedTerms,
  type Person,
} from "./terms";

export const LONGEST_WAIT_YEARS = 15;
const MOST_SAVED = 1e9;

/** One change that, alone, brings the plan to the chance that it aims for. */
export const leverSchema = z.object({
  kind: z.enum(["save", "spend", "wait"]),
  size: z.number().describe("Money a month, money off a purchase, or years."),
  chance: z.number(),
  goal: goalSchema.describe("The goal with this change made."),
  partner: planTermsSchema.shape.partner.describe("The plan's partner, likewise."),
});
export type Lever = z.output<typeof leverSchema>;

interface Search {
  kind: Lever["kind"];
  /** In rising order. */
  sizes: number[];
  change: (size: number) => Partial<DatedTerms>;
}

/** Every figure of two significant digits from 10 up to, but without, `limit`. */
function roundSizes(limit: number): number[] {
  const sizes: number[] = [];
  for (let size = 10; size < limit; size += Math.max(10, 10 ** (String(size).length - 2))) {
    sizes.push(size);
  }
  return sizes;
}

/** It falls to whoever goes on saving for longer. */
function saveMore(terms: DatedTerms): Search[] {
  const { goal, partner } = terms;
  const [own, partners = 0] = peopleOf(terms).map(yearsSaving);
  if (goal.kind === "income" || Math.max(own, partners) < 1) return [];
  const change: Search["change"] = (size) =>
    partner && partners > own
      ? { partner: { ...partner, monthlySaving: partner.monthlySaving + size } }
      : { goal: { ...goal, monthlySaving: goal.monthlySaving + size } };
  return [{ kind: "save", sizes: roundSizes(MOST_SAVED), change }];
}

function spendLess({ goal }: DatedTerms): Search {
  const change: Search["change"] = (size) => ({
    goal:
      goal.kind === "purchase"
        ? { ...goal, target: goal.target - size }
        : { ...goal, monthlyIncome: goal.monthlyIncome - size },
  });
  const whole = goal.kind === "purchase" ? goal.target : goal.monthlyIncome;
  return { kind: "spend", sizes: roundSizes(whole), change };
}

/** Partners both wait, but one who has retired beside one who has not is not sent back to work. */
function waitLonger(terms: DatedTerms): Search[] {
  const { goal, partner } = terms;
  if (goal.kind === "income") return [];
  const people = peopleOf(terms);
  const soonest = people.some((person) => yearsSaving(person) > 0) ? 1 : 0;
  const dateOf = (person?: Person): number | undefined =>
    person?.at !== undefined && yearsUntil(person, person.at) >= soonest ? person.at : undefined;
  const [own, partners] = [dateOf(people[0]), dateOf(people[1])];
  if ((own ?? partners) === undefined) return [];
  const latest = goal.kind === "purchase" ? LONGEST_PLAN_YEARS : yearsUntil(terms, endOf(goal)) - 1;
  const sizes = Array.from({ length: LONGEST_WAIT_YEARS }, (_, k) => k + 1).filter((size) =>
    people.every((person) => {
      const at = dateOf(person);
      if (at === undefined) return true;
      return yearsSaving(person) + size <= latest && (at > OLDEST || at + size <= OLDEST);
    }),
  );
  const change: Search["change"] = (size) => ({
    ...(own !== undefined && { goal: { ...goal, at: own + size } }),
    ...(partner && partners !== undefined && { partner: { ...partner, at: partners + size } }),
  });
  return [{ kind: "wait", sizes, change }];
}

/** Binary search for the first of `items` that passes, where all after it pass too. */
export function firstPassing<Item>(
  items: Item[],
  passes: (item: Item) => boolean,
): Item | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) high = middle;
    else low = middle + 1;
  }
  return items[low];
}

/** The least of each change that is enough. One that cannot be enough is left out. */
export function findLevers(terms: DatedTerms, chanceOf: (changed: DatedTerms) => number): Lever[] {
  return [...saveMore(terms), spendLess(terms), ...waitLonger(terms)].flatMap(
    ({ kind, sizes, change }) => {
      const isEnough = (size: number): boolean =>
        chanceOf({ ...terms, ...change(size) }) >= terms.confidence;
      // Waiting can also hurt, where inflation and fees outrun the mix.
      const size = kind === "wait" ? sizes.find(isEnough) : firstPassing(sizes, isEnough);
      if (size === undefined) return [];
      const changed = { ...terms, ...change(size) };
      const { goal, partner } = changed;
      return { kind, size, chance: chanceOf(changed), goal, ...(partner && { partner }) };
    },
  );
}
