import { payoffDistribution, type Payoff } from "@/lib/risk/payoff";
import { tailCurve } from "@/lib/risk/tail-curve";
import type { Axioms } from "./preferences";

/**
 * All that a risk measure can see of a payoff: its tail mean at each level with law invariance,
 * and its outcome in each state without. The programs treat both alike.
 */
export interface Profile {
  /** The levels, or the states, that a supporting measure at this payoff may weigh. */
  points: number[];
  at(point: number): number;
  worst: number;
  isSure: boolean;
  /** Equal for payoffs that no measure can tell apart. */
  key: string;
}

function lawProfile(payoff: Payoff, unit: number): Profile {
  const { outcomes, probabilities } = payoffDistribution(payoff);
  const scaled = outcomes.map((outcome) => outcome / unit);
  const { levels, at } = tailCurve({ outcomes: scaled, probabilities });
  const key = `${outcomes.join()};${probabilities.join()}`;
  return { points: levels, at, worst: scaled[0], isSure: outcomes.length === 1, key };
}

/** Scenarios in which every one of the payoffs pays the same count as one state. */
function distinctStates(payoffs: readonly Payoff[]): number[][] {
  const columns = payoffs.flatMap((payoff) => ("sure" in payoff ? [] : [payoff.outcomes]));
  const states = new Map<string, number[]>();
  for (let scenario = 0; scenario < (columns[0]?.length ?? 1); scenario++) {
    const key = columns.map((outcomes) => outcomes[scenario]).join();
    const state = states.get(key);
    if (state) state.push(scenario);
    else states.set(key, [scenario]);
  }
  return [...states.values()];
}

function stateProfile(payoff: Payoff, unit: number, states: number[][]): Profile {
  const best = (state: number[]): number =>
    "sure" in payoff
      ? payoff.sure
      : state.reduce((most, scenario) => Math.max(most, payoff.outcomes[scenario]), -Infinity);
  const outcomes = states.map((state) => best(state) / unit);
  return {
    points: states.map((_, state) => state),
    at: (state) => outcomes[state],
    worst: outcomes.reduce((least, outcome) => Math.min(least, outcome)),
    isSure: outcomes.every((outcome) => outcome === outcomes[0]),
    key: outcomes.join(),
  };
}

/**
 * Makes profiles that can be compared with those of `payoffs`, in multiples of `unit`. Any other
 * payoff shows its best outcome within each state, which is what its best case depends on.
 */
export function profiler(
  axioms: Axioms,
  payoffs: readonly Payoff[],
  unit: number,
): (payoff: Payoff) => Profile {
  if (axioms.lawInvariant) return (payoff) => lawProfile(payoff, unit);
  const states = distinctStates(payoffs);
  return (payoff) => stateProfile(payoff, unit, states);
}
