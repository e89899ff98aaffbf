import type { Constraints } from "@/lib/portfolio/constraints";
import type { SecondOpinions } from "@/lib/portfolio/frontier";
import type { Market } from "@/lib/portfolio/market";
import { pessimism, type Pessimism } from "@/lib/portfolio/pessimism";
import { brokenConstraints } from "@/lib/portfolio/rules";
import { secondOpinions } from "@/lib/portfolio/second-opinions";
import { allocate } from "@/lib/robust/allocate";
import { read } from "./reading";
import type { Finding } from "./recommendation";

interface OpinionsInput {
  market: Market;
  constraints: Constraints;
  weights: number[];
  level: number;
  amount: number;
  people: Finding[];
}

export interface Opinions extends Omit<SecondOpinions, "recommendation"> {
  /** One a person. */
  pessimism: Pessimism[];
}

export function findOpinions(input: OpinionsInput): Opinions {
  const { market, constraints, level } = input;
  const readings = read({ ...input, from: "recommendation" }, constraints);
  const own = readings.map(({ calibration }) => allocate(market, constraints, calibration));
  // An override can lie outside the limits, where no allowed mix could match it.
  const isAllowed = brokenConstraints(market, constraints, input.weights).length === 0;
  const weights = isAllowed ? input.weights : own[0].weights;
  return {
    ...secondOpinions({ market, constraints, weights, levels: [level], mix: [1] }),
    pessimism: own.map((allocation) => pessimism(market, allocation)),
  };
}
