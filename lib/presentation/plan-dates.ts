import { OLDEST, peopleOf, type DatedTerms } from "@/lib/planning/terms";

/** For each person in a plan for two. Empty in a plan for one, where an age can only be theirs. */
export function namesIn(terms: {
  age?: number;
  names?: string[];
  partner?: { age: number };
}): string[] {
  const { age, names, partner } = terms;
  if (!partner) return [];
  if (names) return names;
  if (age === undefined || age === partner.age) return ["the first partner", "the second partner"];
  const byAge = ["the younger partner", "the older partner"];
  return age < partner.age ? byAge : byAge.toReversed();
}

/** Whose age a date is by, where there are two to choose from. */
export function whose(terms: DatedTerms, person = 0): string | undefined {
  return peopleOf(terms).length > 1 ? namesIn(terms)[person] : undefined;
}

/** "age 65", "the year Sam is 65", or "2040". */
export function ageOrYear(when: number, name?: string): string {
  if (when > OLDEST) return String(when);
  return name ? `the year ${name} is ${when}` : `age ${when}`;
}

/** "at age 65", "when Sam is 65", or "in 2040". */
export function at(when: number, name?: string): string {
  if (when > OLDEST) return `in ${when}`;
  return name ? `when ${name} is ${when}` : `at age ${when}`;
}

/** The end of a year of the plan, as an age, or as a calendar year where no age could be. */
export function afterYears({ age, year }: DatedTerms, years: number): number {
  return (age + years > OLDEST ? year : age) + years;
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
