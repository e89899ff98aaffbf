import type { AllocationLine } from "@/lib/advice/allocation";
import { GOALS, NEEDED_IN, type Stake } from "@/lib/advice/circumstances";
import type { Finding, Recommendation } from "@/lib/advice/recommendation";
import { listedInFull } from "@/lib/format/lists";
import { count, money, percent } from "@/lib/locale/formats";
import { bandOf } from "@/lib/profile/bands";
import { total } from "@/lib/risk/vector";
import { NOTICEABLE } from "./cause";
import { comfortOf, type Person } from "./comfort";
import { heldLines } from "./outlook";

export const ORIGINS: Record<Recommendation["origin"], string> = {
  survey: "From the survey",
  new_bounds: "From the survey, within your bounds",
  new_terms: "From the survey, on the partners' terms",
  new_market: "On a new version of the market",
  override: "Chosen by hand",
  model: "A model that you chose",
};

/** "Balanced", or for a couple who differ "Cautious to bold". */
export function temperament(people: Person[]): string {
  const levels = people.flatMap((person) => comfortOf(person)?.likely ?? []);
  if (levels.length < people.length) return "Not clear yet";
  const [low, high] = [Math.min(...levels), Math.max(...levels)].map((l) => bandOf(Math.round(l)));
  return low === high ? low : `${low} to ${high.toLowerCase()}`;
}

/** Who they are, in a few lines. A couple's differing replies are both given, and their tighter limit. */
export function clientFacts(
  people: Pick<Finding, "opening">[],
  { amount, currency }: Stake,
): [label: string, value: string][] {
  const all = people.flatMap(({ opening }) => opening.circumstances ?? []);
  if (all.length === 0) return [];
  const each = (values: string[]): string => [...new Set(values)].join("; ");
  const loss = Math.min(...all.map(({ bearableLoss }) => bearableLoss));
  return [
    [all.length > 1 ? "Ages" : "Age", listedInFull(all.map(({ age }) => age))],
    ["Goal", each(all.map(({ goal }) => GOALS[goal]))],
    ["Needed", each(all.map(({ neededIn }) => NEEDED_IN[neededIn]))],
    ["Can bear", loss === 1 ? "Any loss" : `A loss of ${money(loss * amount, currency)}`],
  ];
}

/** A level beside what the people are comfortable with. Null where nobody's range is known. */
export function describeFit(level: number, people: Person[]): string | null {
  const ranges = people.flatMap((person) => comfortOf(person) ?? []);
  if (ranges.length === 0) return null;
  const above = ranges.filter(({ high }) => level > high + NOTICEABLE).length;
  const below = ranges.filter(({ low }) => level < low - NOTICEABLE).length;
  if (above === ranges.length) return "More risk than they are comfortable with.";
  if (below === ranges.length) return "Less risk than they are comfortable with.";
  if (above > 0) return "More risk than one of them is comfortable with.";
  return below > 0 ? "Less risk than one of them would take." : "About the right risk for them.";
}

/** At most `most` rows, in the market's order so that none jumps as a mix changes. The last stands for all that do not fit. */
export function largestLines(lines: AllocationLine[], most: number): ReturnType<typeof heldLines> {
  const held = heldLines(lines);
  if (held.length <= most) return held;
  const rest = held.toSorted((a, b) => b.amount - a.amount).slice(most - 1);
  const share = total(rest.map((line) => line.share));
  const amount = total(rest.map((line) => line.amount));
  const others = { asset: count(rest.length, "other"), colour: "", share, amount };
  return [...held.filter((line) => !rest.includes(line)), { ...others, shareText: percent(share) }];
}
