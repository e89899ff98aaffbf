import { LRUCache } from "lru-cache";
import type { Entrant } from "@/lib/advice/appraise";
import { placeOf } from "@/lib/advice/held/entrant";
import { clientLimits } from "@/lib/advice/models";
import type { Opinions } from "@/lib/advice/opinions";
import type { OpinionsInput } from "@/lib/inputs/review";
import type { Constraints } from "@/lib/portfolio/constraints";
import { frontierPoint } from "@/lib/portfolio/frontier";
import { portfolioReturns } from "@/lib/portfolio/market";
import { brokenConstraints } from "@/lib/portfolio/rules";
import type { Placed } from "@/lib/presentation/opinions";
import type { Actor } from "@/lib/server/platform/actor";
import { compute } from "@/lib/server/platform/solver/pool";
import { findAlternatives } from "./compare";
import type { Recommended } from "./find-reviewed";

// A recommendation never changes, so neither do the opinions on it.
const cached = new LRUCache<string, Opinions>({ max: 50 });

async function opinionsOn(
  { session, recommendation }: Recommended,
  level: number,
): Promise<Opinions> {
  const { id, scenarioSet, weights, findings } = recommendation;
  const key = `${id}/${level}`;
  // A model, or a mix with a sliver barred, can lie outside bounds that only steer the optimiser.
  const { maxLevel, ...own } = clientLimits(scenarioSet, findings);
  const { maxTailLoss } = findings.constraints;
  const widening = [
    findings.constraints,
    { ...findings.constraints, splits: undefined },
    ...(findings.model ? [{ ...own, maxTailLoss }] : []),
  ];
  const isKept = (each: Constraints): boolean =>
    brokenConstraints(scenarioSet.market, each, weights).length === 0;
  const input = {
    market: scenarioSet.market,
    constraints: widening.find(isKept) ?? findings.constraints,
    weights,
    level,
    amount: session.amount,
    people: findings.people,
  };
  const opinions =
    cached.get(key) ??
    (await compute("findOpinions", input, { firmId: session.firmId, lane: "slow" }));
  cached.set(key, opinions);
  return opinions;
}

/** What other methods would choose, and every mix that can be set against the recommendation. */
export async function getOpinions(
  actor: Actor,
  detail: Recommended,
  { level }: OpinionsInput,
): Promise<{ opinions: Opinions; recommended: Placed; others: Placed[] }> {
  const [opinions, { candidates }] = await Promise.all([
    opinionsOn(detail, level),
    findAlternatives(actor, detail),
  ]);
  const place = (
    kind: Placed["kind"],
    name: string,
    mix: Pick<Entrant, "weights" | "held">,
  ): Placed => {
    const [market, shares] = placeOf(detail.scenarioSet.market, mix);
    const point = frontierPoint(market, shares, { levels: [level], mix: [1] });
    return {
      ...point,
      kind,
      name,
      weights: mix.weights,
      returns: portfolioReturns(market, shares),
    };
  };
  return {
    opinions,
    recommended: place("recommendation", "Recommended", detail.recommendation),
    others: [
      ...candidates.map((candidate) => place(candidate.kind, candidate.name, candidate)),
      place("rival", "Least swing, same average", opinions.leastVariance),
      place("rival", "Least bad loss, same average", opinions.leastRisk),
      place("rival", "Best average, same bad loss", opinions.bestMean),
    ],
  };
}
