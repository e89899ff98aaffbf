import { assetBounds, type Constraints } from "@/lib/portfolio/constraints";
import { inner, total } from "@/lib/risk/vector";
import { bearableLossOf } from "./afford";
import { CAPACITY_LEVEL } from "./circumstances";
import { givenUp, type Appraisal } from "./comparison";
import type { Findings, PartnerTerms, ScenarioSet } from "./recommendation";

export interface ClientLimits extends Constraints {
  /** The highest risk level that a plan's dates allow. */
  maxLevel?: number;
}

/** The bounds set for this client alone. The market's only steer the optimiser, and a model is the firm's own choice. */
export function ownBounds(set: ScenarioSet, constraints: Constraints): Constraints {
  const own = (side: "lower" | "upper", open: number): number[] =>
    set.market.assets.map((_, i) => {
      const bound = assetBounds(constraints, i)[side];
      return bound === assetBounds(set.constraints, i)[side] ? open : bound;
    });
  return { min: own("lower", 0), max: own("upper", 1) };
}

/** The limits that a firm's model must keep. */
export function clientLimits(
  set: ScenarioSet,
  { constraints, people, dates }: Findings,
): ClientLimits {
  const loss = bearableLossOf(people);
  return {
    ...ownBounds(set, constraints),
    maxTailLoss: loss < 1 ? { level: CAPACITY_LEVEL, loss } : undefined,
    maxLevel: dates?.maxLevel,
  };
}

export interface ModelContest {
  /** The mix that the client would get if models played no part. */
  personal: Appraisal;
  /** In a household, the best mix for each partner. */
  own: Appraisal[];
  models: Appraisal[];
  terms: PartnerTerms[];
  limits: ClientLimits;
  amount: number;
}

/** How far a mix is outside the limits, as a share of the amount. A point of risk level counts as 1%. */
function excess({ weights, bad, level = 0 }: Appraisal, { limits, amount }: ModelContest): number {
  const beyondBounds = weights.map((weight, i) => {
    const { lower, upper } = assetBounds(limits, i);
    return Math.max(0, lower - weight, weight - upper);
  });
  const beyondLoss = -bad / amount - (limits.maxTailLoss?.loss ?? Infinity);
  const beyondLevel = (level - (limits.maxLevel ?? Infinity)) / 100;
  return total(beyondBounds) + Math.max(0, beyondLoss, beyondLevel);
}

/**
 * The model that fits and gives up least, each partner counting by their say. A model fits if it
 * keeps the client's limits and passes any vetoes. Where none does, the nearest comes back.
 */
export function pickModel(
  contest: ModelContest,
  preferred?: string,
): { model: Appraisal; fits: boolean } | undefined {
  const { personal, own, models, terms } = contest;
  const says = personal.worth.map((_, k) => terms.at(k)?.weight ?? 1);
  const cost = (model: Appraisal): number => inner(givenUp(personal, model), says);
  const fits = (model: Appraisal): boolean =>
    model.broken.length === 0 &&
    own.every((best, k) => givenUp(best, model)[k] <= (terms.at(k)?.veto ?? Infinity));
  const ranked = models.toSorted((a, b) => cost(a) - cost(b));
  const fitting = ranked.filter(fits);
  const best = fitting.find(({ name }) => name === preferred) ?? fitting.at(0);
  if (best) return { model: best, fits: true };
  const nearest = ranked.sort((a, b) => excess(a, contest) - excess(b, contest)).at(0);
  return nearest && { model: nearest, fits: false };
}
