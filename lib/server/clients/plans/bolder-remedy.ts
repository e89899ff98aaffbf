import { bolderRemedy, mayBeTooCautious, type LevelChance } from "@/lib/advice/cautious-for-goal";
import { baseOf } from "@/lib/advice/held/kept";
import type { Recommendation } from "@/lib/advice/recommendation";
import { riskLevel } from "@/lib/profile/risk-level";
import { loadPeriodsOf } from "@/lib/server/clients/holdings/kept-sets";
import { compute, laneFor } from "@/lib/server/platform/solver/pool";
import { findAffordable, loadEfficientMixes } from "./affordability";
import { loadGoalPlan, type Planned } from "./load-plan";
import { willItBeEnough } from "./will-it-be-enough";

/** Each mix costs a projection, so only every this many are tried. */
const STRIDE = 10;

/** Where caution keeps the plan short: this mix's chance, and that of a bolder one that they can afford. */
export async function findBolderRemedy(
  session: Planned,
  recommendation: Recommendation,
): Promise<{ own: LevelChance; bolder: LevelChance } | null> {
  const { firmId } = session;
  const { scenarioSet, weights, amount, findings } = recommendation;
  const terms = await loadGoalPlan(session);
  const answer = terms && (await willItBeEnough(session, recommendation));
  if (!terms || !answer) return null;
  const own = { level: riskLevel(scenarioSet, weights), chance: answer.chance };
  if (!mayBeTooCautious(own, terms.confidence)) return null;

  const set = baseOf(scenarioSet);
  const [efficient, affordable, { expected: returns, periodsPerYear, follows }] = await Promise.all(
    [
      loadEfficientMixes(firmId, set),
      findAffordable({ firmId, amount }, set, findings.people, terms),
      loadPeriodsOf(firmId, set),
    ],
  );
  const tried = efficient
    .filter(({ level }) => level > own.level && level <= affordable.level)
    .filter((_, k, all) => (all.length - 1 - k) % STRIDE === 0);
  if (tried.length === 0) return null;
  const chances = await compute(
    "chances",
    {
      terms,
      amount,
      history: { returns, periodsPerYear, follows },
      mixes: tried.map((mix) => mix.weights),
    },
    { firmId, lane: laneFor(set.market) },
  );
  const others = tried.map(({ level }, k) => ({ level, chance: chances[k] }));
  const bolder = bolderRemedy(own, others, terms.confidence);
  return bolder && { own, bolder };
}
