import { renamed } from "@/lib/market/asset-identity";
import { riskLevel } from "@/lib/profile/risk-level";
import { allocationLines, type AllocationLine } from "./allocation";
import type { Circumstances } from "./circumstances";
import { NOTICEABLE_MOVE, movedBetween } from "./mix";
import type { Recommendation, Responses, ScenarioSet } from "./recommendation";
import { byCurrentModel } from "./survey-design";

/**
 * In the order in which they are changed. "restart" works the earlier mix out afresh, by today's
 * method and the firm's rules. "advisor" is this session's bounds, or a mix chosen by hand.
 */
export const CAUSES = ["restart", "market", "money", "client", "advisor"] as const;
export type Cause = (typeof CAUSES)[number];

/** A mix on the market that it was chosen for. */
export interface Stage {
  scenarioSet: ScenarioSet;
  weights: number[];
}

export interface Effect {
  cause: Cause;
  /** The risk level before and after this cause is changed. The effects' levels form a chain. */
  from: number;
  to: number;
  /** The share of the money that this cause alone moves to another asset. */
  moved: number;
}

/** One end of the comparison. */
export interface Side {
  recommendationId: string;
  sessionId: string;
  amount: number;
  currency: string;
  horizonMonths: number;
  market: ScenarioSet["origin"];
  /** An override, or a model that the advisor picked. */
  byHand: boolean;
  riskLevel: number;
  lines: AllocationLine[];
  kept: { symbol: string; amount: number }[];
  circumstances: (Circumstances | null)[];
}

/** The same answers, read as a profile by today's model, and so fit for any amount and market. */
export function asProfile(person: Responses, amount: number): Responses {
  const { sessionId, opening, steps, medianSeconds, earlier, closing, askedOn = amount } = person;
  const scaleInvariant = person.axioms?.scaleInvariant ?? false;
  const axioms = { lawInvariant: true, scaleInvariant };
  const answers = { sessionId, opening, steps, medianSeconds, earlier, closing, askedOn };
  return byCurrentModel({ ...answers, survey: "standard", axioms });
}

export function isByHand({ origin }: Recommendation): boolean {
  return origin === "override" || origin === "model";
}

/** Its assets go by the names that they have in `namedAs`. */
export function sideOf(recommendation: Recommendation, namedAs = recommendation.scenarioSet): Side {
  const { id, sessionId, amount, currency, scenarioSet, weights, findings } = recommendation;
  return {
    recommendationId: id,
    sessionId,
    amount,
    currency,
    horizonMonths: scenarioSet.horizonMonths,
    market: scenarioSet.origin,
    byHand: isByHand(recommendation),
    riskLevel: riskLevel(scenarioSet, weights),
    lines: allocationLines(
      renamed(scenarioSet.market.assets, scenarioSet.assets, namedAs.assets),
      weights,
      amount,
    ),
    kept: (scenarioSet.kept ?? []).map(({ symbol, amount: part }) => ({ symbol, amount: part })),
    circumstances: findings.people.map(({ opening }) => opening.circumstances ?? null),
  };
}

/** Sequential attribution: each cause gets the step from the stage before it to its own. */
export function effectsOf(start: Stage, stages: Record<Cause, Stage>): Effect[] {
  const chain = [start, ...CAUSES.map((cause) => stages[cause])];
  const levels = chain.map(({ scenarioSet, weights }) => riskLevel(scenarioSet, weights));
  return CAUSES.map((cause, k) => ({
    cause,
    from: levels[k],
    to: levels[k + 1],
    moved: movedBetween(chain[k], chain[k + 1]),
  }));
}

export function isFelt({ from, to, moved }: Effect): boolean {
  return from !== to || moved >= NOTICEABLE_MOVE;
}

export interface PersonChange {
  name: string;
  /** False where both mixes rest on the very same answers. */
  answeredAgain: boolean;
  /** Whether a yearly review's choices disagreed with the earlier ones. Null for any other session. */
  hasChanged: boolean | null;
}

/** What moved since a goal's last recommendation, and why. */
export interface Changes {
  /** When the earlier mix was approved, or else worked out. */
  since: Date;
  wasApproved: boolean;
  before: Side;
  after: Side;
  moved: number;
  effects: Effect[];
  people: PersonChange[];
}
