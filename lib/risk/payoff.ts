import { toDistribution, type Distribution } from "./distribution";

/** Gains and losses in money. Probabilities are equal where none are given. */
export type Payoff = { sure: number } | { outcomes: number[]; probabilities?: number[] };

export function payoffDistribution(payoff: Payoff): Distribution {
  return "sure" in payoff
    ? { outcomes: [payoff.sure], probabilities: [1] }
    : toDistribution(payoff.outcomes, payoff.probabilities);
}
