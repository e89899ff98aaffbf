import type { Attitude } from "@/lib/elicitation/attitudes";
import { portfolioDistribution, type Market } from "@/lib/portfolio/market";
import { tailMean, toDistribution, type Distribution } from "@/lib/risk/distribution";
import { total } from "@/lib/risk/vector";
import { DEFAULT_AXIOMS, type Answer, type Preferences } from "@/lib/robust/preferences";
import type { Random } from "./random";

const SECTORS = 10;
const SKETCH_CHANCES = [0.01, 0.06, 0.18, 0.35, 0.28, 0.12];
const AMOUNT = 250_000;

/** Stocks that share a market and a sector, with fat tails. A scenario lasts `years`. */
export function syntheticMarket(
  random: Random,
  assets: number,
  scenarios: number,
  years = 1,
): Market {
  const stocks = Array.from({ length: assets }, () => {
    const beta = random.uniform(0.4, 1.5);
    return {
      beta,
      drift: 0.02 + 0.04 * beta + 0.01 * random.normal(),
      swing: random.uniform(0.1, 0.3),
    };
  });
  const returns = Array.from({ length: scenarios }, () => {
    const turmoil = Math.sqrt(years) * Math.exp(0.3 * random.normal());
    const wholeMarket = 0.12 * random.normal();
    const sectors = Array.from({ length: SECTORS }, () => 0.08 * random.normal());
    return stocks.map(({ beta, drift, swing }, i) => {
      const shock = beta * wholeMarket + sectors[i % SECTORS] + swing * random.normal();
      return Math.expm1(drift * years + turmoil * shock);
    });
  });
  return { assets: stocks.map((_, i) => `Stock ${i + 1}`), returns };
}

/** Weights on a few of the assets, or on all of them. */
export function randomWeights(random: Random, assets: number): number[] {
  const concentration = random.uniform(1, 20);
  const sizes = Array.from({ length: assets }, () => random.uniform() ** concentration);
  const whole = total(sizes);
  return sizes.map((size) => size / whole);
}

/** The means of six slices of a distribution, from its worst 1% to its best 12%. */
function sketch(distribution: Distribution): Distribution {
  let level = 0;
  let below = 0;
  const outcomes = SKETCH_CHANCES.map((chance) => {
    const before = below;
    level += chance;
    below = level * tailMean(distribution, level);
    return (below - before) / chance;
  });
  return toDistribution(outcomes, SKETCH_CHANCES);
}

/** A consistent client compares sketches of portfolios with sure amounts and with each other. */
export function simulatedPreferences(
  random: Random,
  market: Market,
  attitude: Attitude,
  count: number,
): Preferences {
  const draw = (): { payoff: Distribution; worth: number } => {
    const returns = sketch(
      portfolioDistribution(market, randomWeights(random, market.assets.length)),
    );
    const outcomes = returns.outcomes.map((outcome) => outcome * AMOUNT);
    return { payoff: { ...returns, outcomes }, worth: attitude(returns) * AMOUNT };
  };
  const answers = Array.from({ length: count }, (_, k): Answer => {
    const first = draw();
    const sure = first.worth * (1 + 0.1 * random.normal());
    const second = k % 3 === 2 ? draw() : { payoff: { sure }, worth: sure };
    const [better, worse] = first.worth >= second.worth ? [first, second] : [second, first];
    return { preferred: better.payoff, over: worse.payoff };
  });
  return { amount: AMOUNT, axioms: DEFAULT_AXIOMS, answers };
}
