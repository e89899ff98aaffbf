import type { Constraints } from "@/lib/portfolio/constraints";
import { findCompromise } from "@/lib/portfolio/goals/compromise";
import { householdRequest } from "@/lib/portfolio/goals/household";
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
  const free = findCompromise({ ...request, criteria, constraints: others, points: 2 });
  return (
    "weights" in free && brokenConstraints(request.market, { maxTailLoss }, free.weights).length > 0
  );
}

/** Vetoes that new answers or new data have brought into conflict are set aside, and that is said. */
export function chooseTogether(
  market: Market,
  constraints: Constraints,
  calibrations: Calibration[],
  terms: PartnerTerms[],
): Choice {
  const request = householdRequest(
    { amount: calibrations[0].amount, market, constraints },
    calibrations.map(({ axioms, answers }, k) => ({
      name: `Partner ${k + 1}`,
      axioms,
      answers,
      ...terms.at(k),
    })),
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
