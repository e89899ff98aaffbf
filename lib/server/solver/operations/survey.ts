import type { History } from "@/lib/market/history";
import { buildScenarios, type Scenarios } from "@/lib/market/scenarios";
import type { MarketSettings } from "@/lib/market/settings";
import { assertFeasible } from "@/lib/portfolio/feasibility";
import { ENGINE_VERSION } from "@/lib/robust/version";

export { nextQuestion } from "@/lib/elicitation/next-question";
export { prepareSurvey } from "@/lib/elicitation/prepare-survey";

export function engineVersion(): string {
  return ENGINE_VERSION;
}

export function feasibleScenarios(input: {
  history: History;
  settings: MarketSettings;
  horizonMonths: number;
}): Scenarios {
  const scenarios = buildScenarios(input.history, input.settings, input.horizonMonths);
  assertFeasible(scenarios.market, scenarios.constraints);
  return scenarios;
}
