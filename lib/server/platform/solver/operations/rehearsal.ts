import { recommend } from "@/lib/advice/recommend";
import { STANDARD_LENGTHS } from "@/lib/advice/survey-design";
import type { Step } from "@/lib/elicitation/question";
import type { Scenarios } from "@/lib/market/scenarios";
import { aversionPath } from "@/lib/profile/aversion-path";
import { nextProfileQuestion } from "@/lib/profile/next-question";
import { preferredSide } from "@/lib/server/platform/solver/simulated-client";

const STAKE = { amount: 100_000, horizonMonths: 12 };
const ASSETS: Scenarios["assets"] = [
  { name: "Risky", assetClass: "stocks", fee: 0 },
  { name: "Safe", assetClass: "cash", fee: 0 },
];
const AVERSIONS = [3, 10];

/** Takes standard surveys on a toy market, so that a thread's code is compiled before a client waits on it. */
export function rehearse(): void {
  const returns = Array.from({ length: 40 }, (_, s) => [0.08 + 0.3 * Math.sin(s), 0.03]);
  const problem = { market: { assets: ASSETS.map(({ name }) => name), returns }, constraints: {} };
  const term = { path: aversionPath({ ...problem, ...STAKE, assets: ASSETS }), yearsInvested: 20 };
  for (const aversion of AVERSIONS) {
    const steps: Step[] = [];
    const state = {
      ...STAKE,
      ...STANDARD_LENGTHS,
      model: 2 as const,
      scaleInvariant: false,
      steps,
    };
    // Cloned as a request is, since the compiler specialises on how arrays are stored.
    for (let question; (question = nextProfileQuestion(structuredClone(state)));) {
      steps.push({ question, choice: preferredSide(question.options, aversion, STAKE.amount) });
    }
    const person = { sessionId: "", opening: {}, steps, medianSeconds: null };
    recommend({
      ...problem,
      ...STAKE,
      term,
      from: "survey",
      people: [{ ...person, survey: "standard", model: state.model }],
      terms: [],
    });
  }
}
