import { bestBy } from "@/lib/elicitation/best-by";
import {
  affordable,
  dueSoon,
  levelForLoss,
  SOON_YEARS,
  type Affordable,
  type Due,
} from "@/lib/planning/affordable";
import { cashFlowsOf } from "@/lib/planning/cash-flows";
import type { EfficientMix } from "@/lib/planning/efficient-mixes";
import type { DatedTerms } from "@/lib/planning/terms";
import { total } from "@/lib/risk/vector";
import type { Circumstances } from "./circumstances";
import type { Responses } from "./recommendation";

/** The year in which a sum is taken to be spent, for each of the survey's ranges. */
const NEEDED_BY: Record<Circumstances["neededIn"], number> = {
  under_3_years: 3,
  "3_to_5_years": 5,
  "5_to_10_years": 8,
  over_10_years: Infinity,
};

/** Without a plan to say how fast, an income is taken to use the money up over this many years. */
const DRAWN_OVER = 10;

type People = Pick<Responses, "opening">[];

export function bearableLossOf(people: People): number {
  return Math.min(...people.map(({ opening }) => opening.circumstances?.bearableLoss ?? 1));
}

/** An income starts a year sooner than a sum is due, since it is paid through that year. */
function dueFor({ goal, neededIn }: Circumstances): Due[] {
  const year = NEEDED_BY[neededIn];
  if (year > SOON_YEARS) return [];
  if (goal !== "retirement" && goal !== "income") return [{ year, share: 1 }];
  return Array.from({ length: DRAWN_OVER }, (_, k) => ({
    year: year - 1 + k,
    share: 1 / DRAWN_OVER,
  })).filter((part) => part.year <= SOON_YEARS);
}

/** On average, counting what is not due soon as due just after that. */
export function yearsInvested(due: Due[]): number {
  const later = SOON_YEARS + 1;
  return later - total(due.map(({ year, share }) => share * (later - year)));
}

/** By the plan or, without one, by the partner who needs the money sooner. */
export function dueIn(people: People, plan: DatedTerms | null, amount: number): Due[] {
  if (plan) return dueSoon(cashFlowsOf(plan, amount));
  const said = people.map(({ opening }) =>
    opening.circumstances ? dueFor(opening.circumstances) : [],
  );
  return bestBy([[], ...said], (due) => -yearsInvested(due));
}

export function affordableFor(
  people: People,
  efficient: EfficientMix[],
  plan: DatedTerms | null,
  amount: number,
): Affordable {
  return affordable(levelForLoss(efficient, bearableLossOf(people)), dueIn(people, plan, amount));
}
