import type { Situation } from "@/lib/advice/advise";
import { dueIn, yearsInvested } from "@/lib/advice/afford";
import { remodel, withKept } from "@/lib/advice/held/kept";
import {
  assetBoundsSchema,
  partnerTermsSchema,
  type Responses,
  type ScenarioSet,
} from "@/lib/advice/recommendation";
import { isLongRun } from "@/lib/advice/survey-design";
import type { DatedTerms } from "@/lib/planning/terms";
import { limitByDates } from "@/lib/server/clients/plans/affordability";
import { getAdviceRules } from "@/lib/server/firm/advice-rules";
import { loadFrontier, loadPath } from "@/lib/server/markets/frontier";
import { listModels } from "@/lib/server/markets/models/models";
import { loadScenarioSet, scenarioSetIdOf } from "@/lib/server/markets/scenario-sets";
import { db, fromJson } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";

export type Advised = Pick<
  Session,
  "firmId" | "goalId" | "currency" | "amount" | "bounds" | "partnerTerms"
>;

/** The same version of the market, with the same kept positions, over another horizon. */
export async function atHorizon(
  firmId: string,
  set: ScenarioSet,
  months: number,
): Promise<ScenarioSet> {
  if (set.horizonMonths === months) return set;
  const { marketVersionId } = await db().scenarioSet.findFirstOrThrow({
    where: { firmId, id: set.id },
    select: { marketVersionId: true },
  });
  const other = await loadScenarioSet(
    firmId,
    await scenarioSetIdOf(firmId, marketVersionId, months),
  );
  return withKept(other, remodel(set.kept ?? [], other));
}

/** Only what these people's advice needs: a frontier takes seconds to prepare. */
export async function loadSituation(
  session: Advised,
  set: ScenarioSet,
  people: Responses[],
  { plan, withModels = false }: { plan: DatedTerms | null; withModels?: boolean },
): Promise<Situation> {
  const { firmId, amount } = session;
  const [{ minPosition, modelsOnly }, maxLevel, path, frontier] = await Promise.all([
    getAdviceRules(session),
    limitByDates(session, set, people, plan),
    people.some(isLongRun) ? loadPath(firmId, set) : undefined,
    people.every(isLongRun) ? undefined : loadFrontier(firmId, set),
  ]);
  return {
    set,
    amount,
    bounds: fromJson(assetBoundsSchema, session.bounds),
    terms: fromJson(partnerTermsSchema, session.partnerTerms),
    maxLevel,
    minPosition,
    modelsOnly,
    models: modelsOnly || withModels ? await listModels(session, set.origin) : [],
    frontier,
    term: path && { path, yearsInvested: yearsInvested(dueIn(people, plan, amount)) },
  };
}
