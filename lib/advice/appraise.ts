import type { Conventions } from "@/lib/format/conventions";
import { period } from "@/lib/format/dates";
import { percent } from "@/lib/format/numbers";
import { worstStretches, type Scenarios } from "@/lib/market/scenarios";
import type { Constraints } from "@/lib/portfolio/constraints";
import { portfolioPayoff, type Market } from "@/lib/portfolio/market";
import { brokenConstraints } from "@/lib/portfolio/rules";
import { riskLevel } from "@/lib/profile/risk-level";
import { inner } from "@/lib/risk/vector";
import { bearableLossOf } from "./afford";
import { allocationLines } from "./allocation";
import type { Appraisal, Candidate, Comparison } from "./comparison";
import { chargedMarket, lessFee } from "./extra-fee";
import { placeOf } from "./held/entrant";
import type { Held } from "./held/standing";
import type { ClientLimits } from "./models";
import { outlook } from "./outlook";
import { valuerFor } from "./reading";
import type { Finding } from "./recommendation";

/** A mix, with the limits that it is held to where they are not the comparison's. */
export interface Entrant extends Candidate {
  limits?: ClientLimits;
  /** For holdings, which are riskier than their weights in the market's assets say. */
  held?: Held;
  /** For a model whose funds cost more or less than the market's. */
  extraFee?: number;
}

interface AppraiseInput {
  scenarios: Scenarios & { horizonMonths: number };
  constraints: Constraints;
  amount: number;
  people: Finding[];
  candidates: Entrant[];
  /** For the sentences about limits. */
  conventions?: Conventions;
}

/** The loss limit gets words of its own, since these sentences go into the client's report. */
function brokenLimits(
  market: Market,
  { maxTailLoss, ...bounds }: Constraints,
  entrant: Entrant,
  { people, scenarios, conventions }: AppraiseInput,
): string[] {
  const broken = brokenConstraints(market, bounds, entrant.weights);
  const [own, weights] = placeOf(market, entrant);
  if (!maxTailLoss || brokenConstraints(own, { maxTailLoss }, weights).length === 0) return broken;
  const [loss, bearable] = [-outlook(own, weights, 1).bad, bearableLossOf(people)];
  // Only a plan's dates make the limit tighter than what the client said.
  const limit =
    loss > bearable
      ? `the largest bearable loss was given as ${percent(bearable, 0, conventions)}`
      : `it is needed too soon to risk more than ${percent(maxTailLoss.loss, 1, conventions)}`;
  return [
    ...broken,
    `A bad ${period(scenarios.horizonMonths)} could lose ${percent(loss, 1, conventions)} of the money, and ${limit}.`,
  ];
}

export function appraise(input: AppraiseInput): Pick<Comparison, "appraisals" | "stretches"> {
  const { scenarios, constraints, amount, people, candidates } = input;
  const { market, assets } = scenarios;
  const worst = worstStretches(scenarios);
  const fees = assets.map(({ fee }) => fee);
  const valuers = people.map((person) => valuerFor(person, amount));
  const appraisals = candidates.map((entrant): Appraisal => {
    const { kind, name, weights, limits, held, extraFee = 0 } = entrant;
    const charged = chargedMarket(scenarios, extraFee);
    const [own, shares] = placeOf(charged, entrant);
    const level = riskLevel({ ...scenarios, market: own }, shares);
    // Splits steer the optimiser between near twins, and are no limit on a client.
    const { maxLevel = Infinity, ...rules }: ClientLimits = limits ?? {
      ...constraints,
      splits: undefined,
    };
    const broken = brokenLimits(charged, rules, entrant, input);
    if (level > maxLevel) {
      broken.push(
        `Its risk level is ${level}, and the money is needed too soon for more than ${maxLevel}.`,
      );
    }
    const payoff = portfolioPayoff(own, shares, amount);
    const { mean, bad, chanceOfLoss } = outlook(own, shares, amount);
    return {
      kind,
      name,
      weights,
      lines: allocationLines(market.assets, weights, amount),
      worth: valuers.map((value) => value(payoff)),
      level,
      mean,
      bad,
      chanceOfLoss,
      fees: amount * (inner(fees, weights) + extraFee),
      stretches: lessFee(
        worst.map(({ returns }) => returns),
        extraFee,
        scenarios.horizonMonths / 12,
      ).map((returns, k) => amount * (held?.stretches[k] ?? inner(returns, weights))),
      broken,
    };
  });
  return { appraisals, stretches: worst.map(({ from, to }) => ({ from, to })) };
}
