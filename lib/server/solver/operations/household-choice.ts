import type { Constraints } from "@/lib/portfolio/constraints";
import { findCompromise } from "@/lib/portfolio/goals/compromise";
import { householdRequest } from "@/lib/portfolio/goals/household";
import { INDIFFERENT_SHARE, LEAST_STAKE } from "@/lib/portfolio/goals/terms";
import type { CompromiseRequest } from "@/lib/portfolio/goals/types";
import type { Market } from "@/lib/portfolio/market";
import { brokenConstraints } from "@/lib/portfolio/rules";
import type { PartnerTerms, Settlement } from "@/lib/presentation/recommendation";
import type { Calibration } from "@/lib/robust/calibration";

export interface Choice {
  weights: number[];
  problems: object[];
  tailLimitBinds: boolean;
  settlement?: Settlement;
}

/** Whether the partners would settle on a mix beyond the loss limit, were it not there. */
function tailLimitBinds(request: CompromiseRequest): boolean {
  const { maxTailLoss, ...others } = request.constraints;
  if (!maxTailLoss) return false;
  const criteria = request.criteria.map(({ veto, ...criterion }) => criterion);
  const free = findCompromise(
    onEqualTerms({ ...request, criteria, constraints: others, points: 2 }),
  );
  return (
    "weights" in free && brokenConstraints(request.market, { maxTailLoss }, free.weights).length > 0
  );
}

/**
 * Gives both partners the same thresholds, so that money given up counts alike for each. By default
 * they grow with a partner's own stake, and a cautious one's is mostly doubt about bold mixes, which
 * is no reason to ask more of them.
 */
function onEqualTerms(request: CompromiseRequest): CompromiseRequest {
  const positions = findCompromise({ ...request, points: 2 }).criteria;
  const stakes = positions.map(({ range }) =>
    Math.max(range.worst - range.best, LEAST_STAKE * request.amount),
  );
  const criteria = request.criteria.map((criterion) => {
    const dissatisfaction = Math.min(Math.max(...stakes), criterion.veto ?? Infinity);
    const indifference = Math.min(...stakes, dissatisfaction) * INDIFFERENT_SHARE;
    return { ...criterion, indifference, dissatisfaction };
  });
  return { ...request, criteria };
}

/** Vetoes that new answers or new data have brought into conflict are set aside, and that is said. */
export function chooseTogether(
  market: Market,
  constraints: Constraints,
  calibrations: Calibration[],
  terms: PartnerTerms[],
): Choice {
  const request = onEqualTerms(
    householdRequest(
      { amount: calibrations[0].amount, market, constraints },
      calibrations.map(({ axioms, answers }, k) => ({
        name: `Partner ${k + 1}`,
        axioms,
        answers,
        ...terms.at(k),
      })),
    ),
  );
  const result = findCompromise(request);
  if ("conflict" in result) {
    const says = terms.map(({ weight }) => ({ weight }));
    const { settlement, ...choice } = chooseTogether(market, constraints, calibrations, says);
    return { ...choice, settlement: settlement && { ...settlement, vetoesConflict: true } };
  }
  const { market: _, ...problem } = request;
  return {
    weights: result.weights,
    problems: [{ task: "compromise", ...problem }],
    tailLimitBinds: tailLimitBinds(request),
    settlement: { ...result, vetoesConflict: false },
  };
}
