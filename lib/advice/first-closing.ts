// The closing check of the first model, for the surveys that began under it.
import type { Option, Step } from "@/lib/elicitation/question";
import { spokenFigure } from "@/lib/format/money";
import { portfolioDistribution, type Market } from "@/lib/portfolio/market";
import type { Frontier } from "@/lib/profile/frontier";
import { formProfile } from "@/lib/profile/profile";
import type { Sitting } from "@/lib/profile/sitting";
import { mean, tailMean, type Distribution } from "@/lib/risk/distribution";
import { CAPACITY_LEVEL } from "./circumstances";
import type { ClosingKind, ClosingMix } from "./closing";
import { threeOf, type ClosingOffer } from "./closing-mixes";

const STEPS = { usual: 15, least: 5 };
const TAIL = 0.1;

interface FirstClosingInput {
  market: Market;
  frontier: Frontier;
  sitting: Sitting;
  scaleInvariant: boolean;
  bearableLoss: number;
  /** The highest risk level that a plan's dates allow. */
  maxLevel?: number;
}

/** The averages of the worst tenth, of the middle and of the best tenth. */
function picture(returns: Distribution, amount: number): Option {
  const [poor, belowGood] = [tailMean(returns, TAIL), (1 - TAIL) * tailMean(returns, 1 - TAIL)];
  const middling = (belowGood - TAIL * poor) / (1 - 2 * TAIL);
  const good = (mean(returns) - belowGood) / TAIL;
  const outcomes = [poor, middling, good].map((outcome) => spokenFigure(amount * outcome));
  if (new Set(outcomes).size < outcomes.length) return { sure: outcomes[1] };
  return { outcomes, probabilities: [TAIL, 1 - 2 * TAIL, TAIL] };
}

export function findFirstOffers(input: FirstClosingInput): ClosingOffer[] {
  const { market, frontier, sitting, scaleInvariant, bearableLoss, maxLevel = Infinity } = input;
  const { worthOf } = formProfile(sitting, sitting.amount, scaleInvariant);
  return threeOf(
    frontier.candidates.map((mix) => ({ ...mix, worth: worthOf(mix.appraisal) })),
    ({ level, weights }) =>
      level <= maxLevel &&
      -tailMean(portfolioDistribution(market, weights), CAPACITY_LEVEL) <= bearableLoss,
    STEPS,
  ).map(([kind, { weights, level, stocks }]) => {
    const option = picture(portfolioDistribution(market, weights), sitting.amount);
    return { mix: { kind, option, level, stocks } };
  });
}

/** A pick as evidence: that mix's picture was preferred to each of the others. */
export function closingSteps(mixes: ClosingMix[], pick: ClosingKind): Step[] {
  const picked = mixes.find(({ kind }) => kind === pick);
  if (!picked) return [];
  return mixes
    .filter((other) => other !== picked)
    .map((other) => ({
      question: { purpose: "closing", options: [picked.option, other.option] },
      choice: "first",
    }));
}
