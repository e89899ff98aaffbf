import { isImplied } from "@/lib/robust/conflicts";
import type { Answer } from "@/lib/robust/preferences";
import { formBelief } from "./belief";
import { proposeConfirming } from "./confirm";
import { findGuarantees } from "./guarantees";
import { proposeLocating } from "./locate";
import { formDecision } from "./decision";
import type { SurveyPlan } from "./plan";
import type { Option, Question } from "@/lib/elicitation/question";
import { toPayoff, type States } from "./standing-answers";

/** An offer and two more to fall back on. Neither two nor four gave less regret. */
const CONFIRMING_QUESTIONS = 3;
/** An expected regret of half a basis point is no more than the gaps between candidates cost. */
const LOCATED = 5e-5;
/** Each test of whether an answer is already implied can cost two programs. */
const MOST_TRIES = 10;
/** As a return. A client who was not sure would be no surer with a fee this much higher or lower. */
const SIMILAR_FEE = 0.003;

export interface Situation {
  plan: SurveyPlan;
  amount: number;
  states: States;
  /** The answers that the programs will see. */
  answers: Answer[];
  /** Every choice made, even if repeated or taken back: it all shows how steady the client is. */
  evidence: Answer[];
  /** The comparisons that the client was not sure about. */
  skipped: [Option, Option][];
  /** How many questions may still be asked, this one included. */
  remaining: number;
}

/** The same for options that differ only by a sure amount. */
function shapeOf(option: Option): string {
  if ("sure" in option) return "sure";
  return option.outcomes.map((outcome) => outcome - option.outcomes[0]).join();
}

function lowest(option: Option): number {
  return "sure" in option ? option.sure : option.outcomes[0];
}

/** Whether two comparisons have the same sides, but for a fee of at most `money`. */
function resemble([a, b]: [Option, Option], other: [Option, Option], money: number): boolean {
  return [other, other.toReversed()].some(
    ([c, d]) =>
      shapeOf(a) === shapeOf(c) &&
      shapeOf(b) === shapeOf(d) &&
      Math.abs(lowest(a) - lowest(b) - lowest(c) + lowest(d)) <= money,
  );
}

/** Swaps sides by a hash of the comparison, so that neither side is habitually the safe one. */
function shuffled(options: [Option, Option], turn: number): [Option, Option] {
  let hash = turn;
  for (const character of JSON.stringify(options))
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x9e3779b1);
  return hash < 0 ? [options[1], options[0]] : options;
}

/** The most useful comparison whose answer does not yet follow, or null if none would help. */
export function chooseComparison(situation: Situation): Question | null {
  const { plan, amount, states, answers, evidence, skipped, remaining } = situation;
  if (remaining <= 0 || plan.candidates.length < 2) return null;
  const preferences = { amount, axioms: plan.axioms, answers };
  const belief = formBelief(plan, amount, evidence);
  const decision = formDecision(plan, amount, states, belief.particles);

  const isOpen = (options: [Option, Option]): boolean => {
    const [first, second] = options.map((option) => toPayoff(option, states));
    return (
      (belief.allows(first, second) || !isImplied(preferences, second, first)) &&
      (belief.allows(second, first) || !isImplied(preferences, first, second))
    );
  };
  const ask = (purpose: Question["purpose"], proposals: [Option, Option][]): Question | null => {
    const options = proposals
      .filter(
        (options) =>
          !skipped.some((other) => resemble(options, other, SIMILAR_FEE * plan.scale * amount)),
      )
      .slice(0, MOST_TRIES)
      .find(isOpen);
    return options ? { purpose, options: shuffled(options, remaining) } : null;
  };
  const locate = (): Question | null =>
    decision.prospects.every(({ expectedRegret }) => expectedRegret > LOCATED * plan.scale)
      ? ask("locate", proposeLocating(decision))
      : null;
  const confirm = (): Question | null => {
    const guarantees = findGuarantees(
      preferences,
      decision.prospects.map(({ payoff }) => payoff),
    );
    return ask("confirm", proposeConfirming(decision, guarantees, remaining === 1));
  };
  if (remaining > CONFIRMING_QUESTIONS) return locate() ?? confirm();
  return confirm() ?? (remaining > 1 ? locate() : null);
}
