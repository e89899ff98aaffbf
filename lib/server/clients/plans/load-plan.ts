import { BallastError } from "@/lib/errors";
import { DAYS_A_YEAR } from "@/lib/market/calendar";
import { faultyDates, type Fault } from "@/lib/planning/dates";
import {
  aged,
  planTermsSchema,
  tidied,
  USUAL,
  type DatedTerms,
  type PlanTerms,
} from "@/lib/planning/terms";
import type { GoalKey } from "@/lib/server/clients/goals/find-goal";
import { today } from "@/lib/server/firm/today";
import { db, fromJson, toJson, type Transaction } from "@/lib/server/platform/database/client";
import type { Plan } from "@/lib/server/platform/database/generated/client";
import { loadSetting, type Planned } from "./plan-setting";

const YEAR_MS = DAYS_A_YEAR * 24 * 3_600_000;

export type { Planned };

export function thisYear(): number {
  return today().getUTCFullYear();
}

export function dated(terms: PlanTerms): DatedTerms {
  return { ...terms, year: thisYear() };
}

function isUnknown({ accounts = [] }: DatedTerms, savesTo?: string): boolean {
  return savesTo !== undefined && !accounts.some(({ id }) => id === savesTo);
}

function faultyIds(terms: DatedTerms): Fault[] {
  const message = "This goal has no such account. It may have been removed.";
  return [
    isUnknown(terms, terms.savesTo) && { path: ["savesTo"], message },
    isUnknown(terms, terms.partner?.savesTo) && { path: ["partner", "savesTo"], message },
    terms.personId !== undefined &&
      !terms.names && { path: ["personId"], message: "This must be a partner in the household." },
  ].filter((fault) => fault !== false);
}

export async function checkedTerms(planned: Planned, given: PlanTerms): Promise<DatedTerms> {
  const [setting, saved] = await Promise.all([loadSetting(planned, given), loadGoalPlan(planned)]);
  const terms = { ...dated(given), ...setting };
  const fault = [...faultyDates(terms, saved), ...faultyIds(terms)].at(0);
  if (fault)
    throw new BallastError("invalid_input", `plan.${fault.path.join(".")}: ${fault.message}`);
  return terms;
}

/** Rounded, so that a review a month early counts as a year on. */
function yearsSince(savedAt: Date): number {
  return Math.round((Date.now() - Number(savedAt)) / YEAR_MS);
}

/** The client has aged since it was saved. */
function asOfToday({ terms, savedAt }: Plan): DatedTerms {
  const saved = fromJson(planTermsSchema, terms);
  return dated(aged(saved, yearsSince(savedAt)));
}

/** While the age is left alone it keeps counting from its first date, or saving often would stop it rising. */
export function toStore(
  given: PlanTerms,
  stored: Plan | null,
): { terms: ReturnType<typeof toJson>; savedAt: Date } {
  const savedAt = stored && asOfToday(stored).age === given.age ? stored.savedAt : new Date();
  return { terms: toJson(aged(tidied(given), -yearsSince(savedAt))), savedAt };
}

/** The plan of a session's goal. A session sees only a plan in its own currency. */
export async function loadGoalPlan(planned: Planned): Promise<DatedTerms | null> {
  const { firmId, goalId, currency } = planned;
  const plan = await db().plan.findFirst({ where: { firmId, goalId, currency } });
  if (!plan) return null;
  const saved = asOfToday(plan);
  const terms = { ...saved, ...(await loadSetting(planned, saved)) };
  // What has been removed since is forgotten, or the plan could not be saved again.
  for (const person of [terms, terms.partner])
    if (person && isUnknown(terms, person.savesTo)) delete person.savesTo;
  if (!terms.names) delete terms.personId;
  return terms;
}

/** When `loadGoalPlan` will next give other terms, with nothing saved. Null where there is no plan. */
export async function planAgesAt({ firmId, goalId }: GoalKey): Promise<Date | null> {
  const plan = await db().plan.findFirst({ where: { firmId, goalId } });
  if (!plan) return null;
  const older = Number(plan.savedAt) + (yearsSince(plan.savedAt) + 0.5) * YEAR_MS;
  // By noon in UTC, the new year has come in every zone.
  return new Date(Math.min(older, Date.UTC(thisYear() + 1, 0, 1, 12)));
}

/** A new plan starts from the firm's usual fee. Its inflation, and any fee not set, is the newest plan's. */
export async function usualRates(
  tx: Transaction,
  firmId: string,
): Promise<Pick<PlanTerms, "inflation" | "fee">> {
  const last = await tx.plan.findFirst({
    where: { firmId, goal: { client: { isSample: false } } },
    orderBy: { savedAt: "desc" },
  });
  const { inflation, fee } = last ? fromJson(planTermsSchema, last.terms) : USUAL;
  const { adviceFee } = await tx.firm.findUniqueOrThrow({ where: { id: firmId } });
  return { inflation, fee: adviceFee ?? fee };
}
