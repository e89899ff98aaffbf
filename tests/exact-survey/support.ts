import { exponential } from "@/lib/elicitation/attitudes";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { planFor } from "@/lib/tasks/question";
import { historyInApp, respondent } from "@/scripts/simulate/interview";
import { builtInMarket } from "@/scripts/support/data";

export const AMOUNT = 250_000;

const { assets, returns } = builtInMarket();

/** The built-in market, with every sixth scenario only, so that tests are quick. */
export const MARKET = { assets, returns: returns.filter((_, s) => s % 6 === 0) };

export const SETS = [
  ["R_LE", { lawInvariant: true, scaleInvariant: false }],
  ["R_CLE", { lawInvariant: true, scaleInvariant: true }],
  ["R_El", { lawInvariant: false, scaleInvariant: false }],
  ["R_CE", { lawInvariant: false, scaleInvariant: true }],
];

export function interviewOf(changes = {}) {
  const usual = { market: MARKET, constraints: {}, axioms: DEFAULT_AXIOMS, amount: AMOUNT };
  return { ...usual, length: 12, ...changes };
}

/** The state that `nextQuestion` takes, before any answer. */
export function stateOf(changes = {}) {
  const interview = interviewOf(changes);
  const { amount, length } = interview;
  return { plan: planFor(interview), amount, length, history: [] };
}

export function entropic(aversion, amount = AMOUNT) {
  return respondent(exponential(aversion), amount);
}

export function finish(state, takesFirst) {
  return historyInApp(state.plan, state, takesFirst, state.history);
}

/** A step in which the client took the first option. */
export function took(preferred, over, more = {}) {
  return { question: { purpose: "locate", options: [preferred, over], ...more }, choice: "first" };
}

export function coinFlip(low, high) {
  return { outcomes: [low, high], probabilities: [0.5, 0.5] };
}
