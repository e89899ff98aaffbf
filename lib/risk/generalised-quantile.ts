import { quantile, type Distribution } from "./distribution";

/** The exponents, at least 1, of the losses for outcomes below and above the estimate. */
export interface Powers {
  below: number;
  above: number;
}

/** Enough to exhaust a double's precision. */
const HALVINGS = 64;

/** The x that minimises level · E[(X − x)₊^above] + (1 − level) · E[(x − X)₊^below]. */
export function generalisedQuantile(
  distribution: Distribution,
  level: number,
  { below, above }: Powers,
): number {
  if (below === 1 && above === 1) return quantile(distribution, level);
  const { outcomes, probabilities } = distribution;
  const slopeAt = (x: number): number =>
    outcomes.reduce((slope, outcome, i) => {
      const pull =
        outcome <= x
          ? (1 - level) * below * (x - outcome) ** (below - 1)
          : -level * above * (outcome - x) ** (above - 1);
      return slope + probabilities[i] * pull;
    }, 0);
  let low = outcomes[0];
  let high = outcomes[outcomes.length - 1];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (slopeAt(middle) < 0) low = middle;
    else high = middle;
  }
  return high;
}

export function expectile(distribution: Distribution, level: number): number {
  return generalisedQuantile(distribution, level, { below: 2, above: 2 });
}
