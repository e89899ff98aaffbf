import type { Attitude } from "@/lib/elicitation/attitudes";
import { appraise } from "@/lib/elicitation/panel";
import type { Step } from "@/lib/elicitation/question";
import { sliceByRank } from "@/lib/elicitation/slices";
import { mean, tailMean } from "@/lib/risk/distribution";
import { payoffDistribution, type Payoff } from "@/lib/risk/payoff";
import type { Vector } from "@/lib/risk/vector";
import { calibrate } from "@/lib/robust/calibrate";
import type { Calibration } from "@/lib/robust/calibration";
import type { Answer, Axioms } from "@/lib/robust/preferences";
import { bestCase, worstCase } from "@/lib/robust/value";
import { formBelief, type Belief } from "./belief";
import { Sample } from "./sample";
import { asReturns, type Sitting } from "./sitting";
import type { Estimate } from "./summary";

export interface StepAnswer {
  /** The index of the step that gave it. */
  step: number;
  answer: Answer;
}

/** What is known of one client, applied to one sum of money. It holds for any market. */
export interface Profile {
  amount: number;
  axioms: Axioms;
  belief: Belief;
  sample: Sample;
  /** What the programs are told: a convex, law-invariant risk measure. Without a stance, the belief's mean worth. */
  pooled: Attitude;
  /** The same, or nearly, from an appraisal. */
  worthOf: (appraisal: Vector) => number;
  /** The advisor's statements, and their calibration where there are any. They are binding. */
  statements: StepAnswer[];
  binding?: Calibration;
  /** The client's own answers with which the pooled measure agrees, and the steps of the others. */
  upheld: StepAnswer[];
  slips: number[];
}

/** A step as an answer about `scale` times the money. "Not sure" gives none. */
function answersOf({ question, choice }: Step, step: number, scale: number): StepAnswer[] {
  if (choice === "unsure") return [];
  const sides = question.options.map((option): Payoff =>
    "sure" in option
      ? { sure: option.sure * scale }
      : { outcomes: option.outcomes.map((x) => x * scale), probabilities: option.probabilities },
  );
  const [preferred, over] = choice === "second" ? sides.toReversed() : sides;
  return [
    { step, answer: { preferred, over, ...(choice === "indifferent" && { indifferent: true }) } },
  ];
}

export function formProfile(sitting: Sitting, amount: number, scaleInvariant: boolean): Profile {
  const axioms = { lawInvariant: true, scaleInvariant };
  const belief = formBelief(sitting, scaleInvariant);
  const sample = new Sample(belief, belief.model.draws);
  const scratch = new Float64Array(sample.size);
  const worthOf = (appraisal: Vector): number => sample.mean(sample.worths(appraisal, scratch));
  const pooled: Attitude = (returns) => worthOf(Float64Array.from(appraise(returns)));

  const all = sitting.steps.flatMap((step, k) => answersOf(step, k, amount / sitting.amount));
  const statements = all.filter(({ step }) => sitting.steps[step].question.purpose === "advisor");
  const own = all.filter((each) => !statements.includes(each));
  const upheld = own.filter(
    ({ answer: { preferred, over, indifferent } }) =>
      !indifferent && pooled(asReturns(preferred, amount)) >= pooled(asReturns(over, amount)),
  );
  const slips = own.filter((each) => !upheld.includes(each)).map(({ step }) => step);
  const answers = statements.map(({ answer }) => answer);
  const binding = answers.length > 0 ? calibrate({ amount, axioms, answers }) : undefined;
  return { amount, axioms, belief, sample, pooled, worthOf, statements, binding, upheld, slips };
}

/** The nearest values to these that the calibration allows for the payoff. */
export function allowedBy(calibration: Calibration, payoff: Payoff, values: number[]): number[] {
  const [least, most] = [worstCase(payoff, calibration), bestCase(payoff, calibration)];
  return values.map((value) => Math.max(least, Math.min(most, value)));
}

/** What a payoff is worth to the client, in money: at least, most likely and at most. */
export function estimateWorth(
  { belief, sample, amount, binding }: Profile,
  payoff: Payoff,
): Estimate {
  const { outcomes, probabilities } = payoffDistribution(payoff);
  const [worst] = outcomes;
  if (outcomes.length === 1) return { low: worst, likely: worst, high: worst };
  const { slices } = sliceByRank(
    outcomes.map((outcome) => outcome / amount),
    probabilities,
  );
  const worths = sample.worths(Float64Array.from(appraise(slices)));
  const { worthTail, misfit: share } = belief.model;
  const [low, high] = sample.quantiles(worths, [worthTail, 1 - worthTail]);
  const likely = sample.mean(worths);
  const misfit = share * (mean(slices) - tailMean(slices, 0.5));
  const values = [
    Math.max(worst, amount * (Math.min(low, likely) - misfit)),
    amount * likely,
    amount * Math.min(mean(slices), Math.max(high, likely) + misfit),
  ];
  const allowed = binding ? allowedBy(binding, payoff, values) : values;
  return { low: allowed[0], likely: allowed[1], high: allowed[2] };
}
