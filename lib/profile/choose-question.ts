import { bestBy, topBy } from "@/lib/elicitation/best-by";
import { spokenFigure } from "@/lib/format/money";
import type { Distribution } from "@/lib/risk/distribution";
import type { Aim } from "./aims";
import type { Belief } from "./belief";
import { type Offer, type PoolLottery } from "./lotteries";
import { logistic, spreadsAgainstSure, type NoiseModel } from "./noise";
import { Sample } from "./sample";

/** Few particles screen the whole pool, and more judge the finalists. */
const ROUGH_DRAWS = 64;
const FINE_DRAWS = 300;
const FINALISTS = 16;
/** The sure amounts tried, in standard deviations from the lottery's expected worth. */
const OFFSETS = [-0.6, 0, 0.6];

/** As a return. A smaller sure gain would read as a joke, so it is shown as nothing. */
const LEAST_SURE = 0.002;

function standardised(sample: Sample, values: Float64Array): Float64Array {
  const [centre, deviation] = [sample.mean(values), sample.deviation(values) || 1];
  return values.map((value, p) => (sample.weights[p] * (value - centre)) / deviation);
}

/** Scores a question by the share of variance that its answer would explain, in the aim's figures. */
class Scorer {
  readonly sample: Sample;
  readonly doubt: number;
  private readonly noise: readonly NoiseModel[];
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  private readonly attention: Float64Array;
  private readonly slopes: Float64Array;

  constructor(belief: Belief, draws: number, aim: Aim) {
    const sample = new Sample(belief, draws);
    const { figures, doubt } = aim(sample);
    const [first, second = new Float64Array(sample.size)] = figures;
    this.sample = sample;
    this.doubt = doubt;
    this.noise = belief.model.noise;
    this.first = standardised(sample, first);
    this.second = standardised(sample, second);
    this.attention = new Float64Array(sample.noises).map((n) => 1 - this.noise[n].lapse);
    this.slopes = new Float64Array(this.noise.length);
  }

  score(lottery: Distribution, worths: Float64Array, sure: number): number {
    const { noise, first, second, attention, slopes } = this;
    const { noises, weights } = this.sample;
    const spreads = spreadsAgainstSure(lottery, sure);
    for (let n = 0; n < slopes.length; n++) {
      slopes[n] = 1 / (noise[n].sigma * spreads[noise[n].spread]);
    }
    let [chance, withFirst, withSecond] = [0.5, 0, 0];
    for (let p = 0; p < worths.length; p++) {
      const aboveEven = attention[p] * (logistic(slopes[noises[p]] * (worths[p] - sure)) - 0.5);
      chance += weights[p] * aboveEven;
      withFirst += first[p] * aboveEven;
      withSecond += second[p] * aboveEven;
    }
    return (withFirst ** 2 + withSecond ** 2) / (chance * (1 - chance));
  }
}

/** In money. */
export interface SureRange {
  least: number;
  most: number;
}

export interface Chooser {
  doubt: number;
  bestOffer(pool: readonly PoolLottery[], amount: number, sures: SureRange): Offer;
}

export function chooserFor(belief: Belief, aim: Aim): Chooser {
  const fine = new Scorer(belief, FINE_DRAWS, aim);
  return {
    doubt: fine.doubt,
    bestOffer(pool, amount, { least, most }) {
      const rough = new Scorer(belief, ROUGH_DRAWS, aim);
      const scratch = new Float64Array(rough.sample.size);
      const screen = ({ returns, appraisal }: PoolLottery): number => {
        const worths = rough.sample.worths(appraisal, scratch);
        const sure = Math.max(least / amount, Math.min(most / amount, rough.sample.mean(worths)));
        return rough.score(returns, worths, sure);
      };
      const offers = topBy(pool, screen, FINALISTS).flatMap(({ lottery, returns, appraisal }) => {
        const worths = fine.sample.worths(appraisal);
        const [centre, deviation] = [fine.sample.mean(worths), fine.sample.deviation(worths)];
        return OFFSETS.map((offset) => {
          const wanted = centre + offset * deviation;
          const spoken = wanted < LEAST_SURE ? 0 : spokenFigure(amount * wanted);
          const sure = Math.max(least, Math.min(most, spoken));
          return { lottery, sure, score: fine.score(returns, worths, sure / amount) };
        });
      });
      return bestBy(offers, ({ score }) => score);
    },
  };
}
