import { isDeepStrictEqual } from "node:util";
import { asProfile, effectsOf, isByHand, type Effect, type Stage } from "@/lib/advice/changes";
import { remodel, withKept, type KeptPosition } from "@/lib/advice/held/kept";
import type { Respondents } from "@/lib/advice/reading";
import {
  assetBoundsSchema,
  type AssetBound,
  type Recommendation,
  type ScenarioSet,
} from "@/lib/advice/recommendation";
import { isBallastError } from "@/lib/errors";
import { carriedTo, renamed } from "@/lib/market/asset-identity";
import { BANDS } from "@/lib/profile/bands";
import { draftFor } from "@/lib/server/advice/drafts/draft-recommendation";
import { atHorizon } from "@/lib/server/advice/drafts/load-situation";
import { fromJson } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";

export interface Advice {
  session: Session;
  recommendation: Recommendation;
}

const BOLDEST = BANDS[BANDS.length - 1].top;
const CANNOT_BE_MET = ["infeasible", "invalid_input", "history_too_short"];

/** A mixture of two sessions' inputs may have no solution. Any other failure is passed on. */
function orElse<Value>(fallback: () => Promise<Value> | Value): (error: unknown) => Promise<Value> {
  return async (error) => {
    if (isBallastError(error) && CANNOT_BE_MET.includes(error.code)) return fallback();
    throw error;
  };
}

const boundsOn = (set: ScenarioSet, { session }: Advice): AssetBound[] =>
  carriedTo(fromJson(assetBoundsSchema, session.bounds), set.assets);

/** The positions that `earlier` kept, in the names that `set` has for their assets. */
function keptOn(set: ScenarioSet, { kept = [], assets }: ScenarioSet): KeptPosition[] {
  const moved = <Ref extends { asset: string }>(ref: Ref): Ref => ({
    ...ref,
    asset: renamed([ref.asset], assets, set.assets)[0],
  });
  return kept.map((position) => ({ ...moved(position), parts: position.parts?.map(moved) }));
}

/** Solves again from the earlier inputs, changing one cause at a time until they are the later ones. */
export async function attribute(before: Advice, after: Advice): Promise<Effect[]> {
  const [then, now] = [before.recommendation, after.recommendation];

  /** On the money of `advice`, under the advisor's earlier bounds. */
  async function solve(advice: Advice, set: ScenarioSet, people: Respondents): Promise<Stage> {
    // As it stood for that advice, since the plan may have changed.
    const maxLevel = advice.recommendation.findings.dates?.maxLevel ?? BOLDEST;
    const under = async (advised: Advice): Promise<Stage> => {
      const bounds = boundsOn(set, advised);
      const { weights } = await draftFor(advice.session, set, people, {
        bounds,
        maxLevel,
      });
      return { scenarioSet: set, weights };
    };
    return under(before).catch(orElse(() => under(after)));
  }

  const people = then.findings.people.map((person) => asProfile(person, then.amount));
  const earlier = { from: "survey" as const, people };
  const restart = await solve(before, then.scenarioSet, earlier);
  // Over the earlier horizon, since the horizon is the money's to change.
  const newMarket = await atHorizon(
    after.session.firmId,
    now.scenarioSet,
    then.scenarioSet.horizonMonths,
  ).catch(orElse(() => now.scenarioSet));
  // What is kept goes with the money, so here it stays as it was.
  const keptAsBefore = withKept(newMarket, remodel(keptOn(newMarket, then.scenarioSet), newMarket));
  const market =
    newMarket.id === then.scenarioSet.id ? restart : await solve(before, keptAsBefore, earlier);
  const onNewMoney = people.map((person, k) => ({
    ...person,
    opening: { ...person.opening, circumstances: now.findings.people[k].opening.circumstances },
  }));
  const money = await solve(after, now.scenarioSet, { ...earlier, people: onNewMoney });
  const isUntouched =
    !isByHand(now) &&
    isDeepStrictEqual(boundsOn(now.scenarioSet, before), boundsOn(now.scenarioSet, after));
  const client = isUntouched
    ? now
    : await solve(after, now.scenarioSet, { from: "recommendation", people: now.findings.people });
  return effectsOf(then, { restart, market, money, client, advisor: now });
}
