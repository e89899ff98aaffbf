import type { Attitude } from "@/lib/elicitation/attitudes";
import { bestBy } from "@/lib/elicitation/best-by";
import { portfolioDistribution, type Market } from "@/lib/portfolio/market";
import { total } from "@/lib/risk/vector";
import type { Ideal } from "./ideal";

/**
 * Each client's regret in the best of `count` model portfolios. The models are picked from these
 * very clients' ideal portfolios, by swaps that lower the total, and nobody is misplaced: no
 * questionnaire could hope for as much.
 */
export function regretsInModels(
  market: Market,
  clients: { worth: Attitude; ideal: Ideal }[],
  count: number,
): number[] {
  const offers = clients.map(({ ideal }) => {
    const returns = portfolioDistribution(market, ideal.weights);
    return clients.map((client) => client.ideal.worth - client.worth(returns));
  });
  const placed = (models: number[][]): number[] =>
    clients.map((_, c) => Math.min(...models.map((regrets) => regrets[c])));
  const bestBeside = (others: number[][]): number[] =>
    bestBy(offers, (offer) => -total(placed([...others, offer])));

  const models: number[][] = [];
  while (models.length < count) models.push(bestBeside(models));
  for (let before = Infinity; total(placed(models)) < before;) {
    before = total(placed(models));
    models.forEach((_, k) => (models[k] = bestBeside(models.toSpliced(k, 1))));
  }
  return placed(models);
}
