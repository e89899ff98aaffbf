import { quantile } from "@/lib/risk/distribution";
import { moneyUnit, payoffDistribution, type Payoff } from "@/lib/risk/payoff";
import { tailCurve } from "@/lib/risk/tail-curve";
import type { Answer, Axioms } from "./preferences";

/**
 * Whether an answer takes on risk for no reward, as when a gamble is preferred to its own average:
 * the chosen side offers a chance of more, but is no better in any tail, nor on average. No
 * risk-averse client strictly prefers it. Choosing a side that is never better is a slip instead.
 */
export function seeksRisk({ preferred, over, indifferent }: Answer, axioms: Axioms): boolean {
  if (!axioms.lawInvariant) return false;
  const rounding = 1e-9 * moneyUnit([preferred, over]);
  if (!indifferent) return isRiskier(preferred, over, rounding);
  // Indifference between equal averages is risk neutrality, which the measures allow.
  return isRiskier(preferred, over, -rounding) || isRiskier(over, preferred, -rounding);
}

function isRiskier(chosen: Payoff, other: Payoff, allowance: number): boolean {
  const [left, right] = [chosen, other].map(payoffDistribution);
  const [leftTail, rightTail] = [left, right].map(tailCurve);
  const levels = [...leftTail.levels, ...rightTail.levels];
  return (
    levels.every((level) => leftTail.at(level) <= rightTail.at(level) + allowance) &&
    levels.some((level) => quantile(left, level) > quantile(right, level))
  );
}
