import type { AssessedPlan } from "@/lib/advice/plan";
import { money, month, percent } from "@/lib/locale/formats";
import { highReturnsWarning } from "../expected-returns";
import { answerOf, describeLever, leversTitle } from "../plan";
import { allowsForTax, describeSavings, describeTax, NO_TAX_ADVICE } from "../plan-basis";
import type { Report } from "../report";
import type { ResultView } from "../result";

export interface PlanSummary {
  verdict: string;
  sentences: string;
  /** What would mend a plan that falls short. */
  remedy: string | null;
}

export function describeRemedy(plan: AssessedPlan): string {
  const changes = plan.levers.map((lever) => describeLever(lever, plan).change.toLowerCase());
  return `${leversTitle(plan)}${changes.length > 0 ? `: ${changes.join(", or ")}` : ""}.`;
}

export function planSummary(plan: AssessedPlan): PlanSummary {
  const { verdict, sentence, poorCase, isEnough } = answerOf(
    plan.terms,
    plan.prospects[0],
    plan.currency,
  );
  const { flows } = plan.terms;
  const savings = describeSavings(plan.terms, (value) => money(value, plan.currency));
  const counted = [
    savings.length > 0 && `your saving ${savings.join(", and ")}`,
    flows.length > 0 && `the other ${flows.length > 1 ? "payments" : "payment"} in your plan`,
  ].filter(Boolean);
  const counts = counted.length > 0 ? ` This allows for ${counted.join(", and ")}.` : "";
  const caution = plan.highReturns ? ` ${highReturnsWarning(plan.highReturns.stocks)}` : "";
  return {
    verdict: `${verdict}.`,
    sentences: `${sentence} ${poorCase}${counts}${caution}`,
    remedy: isEnough ? null : describeRemedy(plan),
  };
}

/** All that the two pages say of their own figures, since the appendix may be left out. */
export function describeBasis({ plan, recommendation }: Report, { falls }: ResultView): string {
  const { periods, origin } = recommendation.scenarioSet;
  const [from, to] = falls
    ? [falls.from, falls.to]
    : [periods[0].from, periods[periods.length - 1].to];
  const basis = origin.assumed
    ? `They are simulated from assumptions of ${month(origin.assumed.assumptions.asOf)}. Past crises use the returns of similar investments, in US dollars.`
    : `They draw on markets from ${month(from)} to ${month(to)}, and on our assumptions about returns.`;
  return [
    `These figures are hypothetical, and no forecast: you can get back less than you put in. ${basis}`,
    "Gains and losses are after the funds' stated fees, and before our fee, tax and inflation.",
    plan &&
      `The plan is in today's money, after ${percent(plan.terms.inflation)} inflation and our fee, and ${describeTax(plan.terms)}.`,
    plan && allowsForTax(plan.terms) && NO_TAX_ADVICE,
    ...(origin.provenance ?? []),
  ]
    .filter(Boolean)
    .join(" ");
}
