import { yearBlocks } from "./blocks";
import { cashFlowsOf } from "./cash-flows";
import type { ForecastRequest } from "./forecast";
import { planPaths } from "./paths";
import { chanceOfSuccess } from "./project";

/** The plan's chance under each mix, all on the paths of a `forecast`. */
export function chances(
  request: Pick<ForecastRequest, "terms" | "amount" | "history"> & { mixes: number[][] },
): number[] {
  const { terms, amount, history, mixes } = request;
  const cashFlows = cashFlowsOf(terms, amount);
  const paths = planPaths(history, cashFlows.years);
  return mixes.map((weights) =>
    chanceOfSuccess(cashFlows, yearBlocks(history, weights, terms), paths),
  );
}
