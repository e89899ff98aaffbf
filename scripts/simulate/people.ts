import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import type { Attitude } from "@/lib/elicitation/attitudes";

/** A person's fitted `sigma` includes misfit. About this share of it matches how often they repeat themselves. */
const NOISE_SHARE = 0.6;

export function readRows(file: string): Record<string, string>[] {
  return parse(readFileSync(file), { columns: true });
}

/** Cumulative prospect theory with Prelec weights. It is not convex, so no member of the panel has it. */
export function prospectTheory(
  alpha: number,
  lambda: number,
  gainGamma: number,
  lossGamma: number,
): Attitude {
  const prelec = (gamma: number, chance: number): number =>
    chance <= 0 ? 0 : Math.exp(-((-Math.log(Math.min(1, chance))) ** gamma));
  return ({ outcomes, probabilities }) => {
    let [below, value] = [0, 0];
    outcomes.forEach((outcome, k) => {
      const upTo = below + probabilities[k];
      value +=
        outcome < 0
          ? -lambda * (-outcome) ** alpha * (prelec(lossGamma, upTo) - prelec(lossGamma, below))
          : outcome ** alpha *
            (prelec(gainGamma, 1 - below) -
              prelec(gainGamma, k === outcomes.length - 1 ? 0 : 1 - upTo));
      below = upTo;
    });
    return value < 0 ? -((-value / lambda) ** (1 / alpha)) : value ** (1 / alpha);
  };
}

/** One row a person, with the columns alpha, lambda, gamma_gain, gamma_loss and sigma. */
export function readFittedPeople(file: string): { worth: Attitude; sigma: number }[] {
  return readRows(file).map((row) => ({
    worth: prospectTheory(+row.alpha, +row.lambda, +row.gamma_gain, +row.gamma_loss),
    sigma: NOISE_SHARE * Number(row.sigma),
  }));
}
