import type { Constraints } from "@/lib/portfolio/constraints";
import { portfolioPayoff } from "@/lib/portfolio/market";
import { withMinPosition, type Scored } from "@/lib/portfolio/min-position";
import { addTailMean } from "@/lib/portfolio/tail-rows";
import { optimiseWeights, readWeights } from "@/lib/portfolio/weights";
import { shareOfStocks } from "@/lib/profile/frontier";
import { estimateWorth } from "@/lib/profile/profile";
import { riskLevel } from "@/lib/profile/risk-level";
import type { Sitting } from "@/lib/profile/sitting";
import { summarise } from "@/lib/profile/summarise";
import type { Payoff } from "@/lib/risk/payoff";
import { allocate } from "@/lib/robust/allocate";
import type { Allocation } from "@/lib/robust/calibration";
import { bestCase, explainWorstCase } from "@/lib/robust/value";
import { bearableLossOf } from "./afford";
import { CAPACITY_LEVEL } from "./circumstances";
import { mixOf } from "./closing";
import { chooseTogether, type Choice } from "./household-choice";
import { describeComfort, summariseLongRun } from "./long-run";
import { read, sittingOf, type Applied, type Reading } from "./reading";
import type { Draft, Finding, Findings, PartnerTerms, Problem } from "./recommendation";
import { isFirstModel } from "./survey-design";

export type RecommendInput = Applied & {
  /** The bearable loss comes from `people`, and a `maxTailLoss` here can only tighten it. */
  constraints: Constraints;
  terms: PartnerTerms[];
  /** The smallest share that the mix may put in an asset that it holds. By default, any. */
  minPosition?: number;
  /** Values these weights instead of optimising. */
  weights?: number[];
};

interface Limits {
  constraints: Constraints;
  /** Where the search for a mix without slivers starts: `constraints`, or narrower ones. */
  start: Constraints;
  reachable: boolean;
}

/** A limit that no mix can meet gives way to the nearest that one can, so there is still a result. */
function limitLoss({ market, constraints, people, minPosition = 0 }: RecommendInput): Limits {
  const bearable = Math.min(bearableLossOf(people), constraints.maxTailLoss?.loss ?? 1);
  if (bearable >= 1) return { constraints, start: constraints, reachable: true };
  const safestWithin = (bounds: Constraints): Scored =>
    optimiseWeights(market, bounds, (program, weights) => {
      const best = program.maximise(addTailMean(program, market, weights, CAPACITY_LEVEL));
      return { weights: readWeights(market, bounds, best.values(weights)), score: best.objective };
    });
  const bounds = { ...constraints, maxTailLoss: undefined };
  const safest = safestWithin(bounds);
  if (-safest.score <= bearable) {
    const limited = { ...bounds, maxTailLoss: { level: CAPACITY_LEVEL, loss: bearable } };
    return { constraints: limited, start: limited, reachable: true };
  }
  // At the least loss there is no room left to round a sliver, so that comes first.
  const rounded = withMinPosition(bounds, minPosition, safestWithin, safest);
  // The solver finds the least only to its tolerance, and the limit must not fall just short of it.
  const loss = 1e-8 - Math.min(safest.score, rounded.score);
  const maxTailLoss = { level: CAPACITY_LEVEL, loss };
  return {
    constraints: { ...bounds, maxTailLoss },
    start: { ...rounded.constraints, maxTailLoss },
    reachable: false,
  };
}

/** A problem holds the client's own answers too, so that "at least" can be recomputed as well as the mix. */
function profileOf({ calibration, person, method }: Reading): Sitting | undefined {
  return method === "pooled" ? sittingOf(person, calibration.amount) : undefined;
}

function robustProblem(reading: Reading): Problem {
  const { amount, axioms, answers } = reading.calibration;
  return { task: "robust", amount, axioms, answers, profile: profileOf(reading) };
}

function given(weights: number[], readings: Reading[]): Choice {
  const problems = readings.map((reading) => ({ ...robustProblem(reading), weights }));
  return { weights, problems, tailLimitBinds: false };
}

function choose(
  { market, amount, terms, minPosition = 0 }: RecommendInput,
  { constraints, start }: Limits,
  readings: Reading[],
): Choice {
  const calibrations = readings.map(({ calibration }) => calibration);
  if (calibrations.length > 1) {
    const profiles = readings.map(profileOf);
    return chooseTogether(
      { market, constraints, start, minPosition, profiles },
      calibrations,
      terms,
    );
  }
  const solve = (within: Constraints): Allocation & Scored => {
    const allocation = allocate(market, within, calibrations[0]);
    return { ...allocation, score: allocation.certaintyEquivalent / amount };
  };
  const free = solve(start);
  const chosen = withMinPosition(start, minPosition, solve, free);
  return {
    weights: chosen.weights,
    tailLimitBinds: free.tailLimitBinds,
    problems: [{ ...robustProblem(readings[0]), constraints: chosen.constraints }],
  };
}

function worthIn(
  reading: Reading,
  payoff: Payoff,
): Pick<Finding, "worth" | "likelyWorth" | "bestCase" | "restsOn"> {
  const { calibration, answerSteps } = reading;
  if (reading.method === "pooled") {
    const { low, likely, high } = estimateWorth(reading.profile, payoff);
    return { worth: low, likelyWorth: likely, bestCase: high, restsOn: [] };
  }
  const { certaintyEquivalent, restsOn } = explainWorstCase(payoff, calibration);
  return {
    worth: certaintyEquivalent,
    bestCase: bestCase(payoff, calibration),
    restsOn: restsOn.map((answer) => answerSteps[answer]),
  };
}

function summaryOf(
  input: RecommendInput,
  { person, profile, stance }: Reading,
  k: number,
  weights: number[],
): Finding["profile"] {
  const { market, frontier, term } = input;
  // An override says nothing about the client, whose level must not follow it.
  const known = input.weights && input.from === "recommendation" && input.people[k].profile;
  if (known) return known;
  if (profile && stance && term) {
    const level = riskLevel({ market, horizonMonths: term.path.horizonMonths }, weights);
    const stocks = shareOfStocks(term.path, weights);
    return summariseLongRun(person, profile, term, { level, stocks });
  }
  if (!profile || !frontier) return undefined;
  const summary = summarise(profile, market, frontier, weights);
  return isFirstModel(person) ? summary : { ...summary, ...describeComfort(person, profile) };
}

function pickOf({ person: { closing }, stance }: Reading): Finding["pick"] {
  const [from, to] =
    closing && stance ? [mixOf(closing, "suggested"), mixOf(closing, closing.pick)] : [];
  return closing && from && to && { kind: closing.pick, from: from.level, to: to.level };
}

/** From people's responses to a recommendation: calibrate, allocate, then value the weights afresh. */
export function recommend(input: RecommendInput): Draft {
  const { market, amount } = input;
  const limits = limitLoss(input);
  const { constraints, reachable } = limits;
  const readings = read(input, constraints);
  const { weights, problems, tailLimitBinds, settlement } = input.weights
    ? given(input.weights, readings)
    : choose(input, limits, readings);

  const payoff = portfolioPayoff(market, weights, amount);
  const people = readings.map((reading, k): Finding => {
    const { person, profile, ...found } = reading;
    return {
      ...person,
      ...found,
      ...worthIn(reading, payoff),
      profile: summaryOf(input, reading, k, weights),
      pick: pickOf(reading),
    };
  });
  let capacity: Findings["capacity"] = tailLimitBinds ? "binds" : "free";
  if (!reachable) capacity = "unreachable";
  return { problems, weights, findings: { people, constraints, capacity, settlement } };
}
