import { quantile, toDistribution } from "@/lib/risk/distribution";
import type { Vector } from "@/lib/risk/vector";
import { resample, type Belief } from "./belief";

/** A belief reduced to a few weighted particles. A list of values has one entry a particle. */
export class Sample {
  readonly size: number;
  /** Indices into the model's `noise`. */
  readonly noises: Int32Array;
  readonly weights: Float64Array;
  readonly members: Int32Array;
  readonly panel: Belief["panel"];

  constructor(belief: Belief, draws: number) {
    const particles = resample(belief, draws);
    this.size = particles.length;
    this.noises = new Int32Array(particles.map(({ noise }) => noise));
    this.weights = new Float64Array(particles.map(({ weight }) => weight));
    this.members = new Int32Array(particles.map(({ member }) => member));
    this.panel = belief.panel;
  }

  worths(appraisal: Vector, into: Float64Array = new Float64Array(this.size)): Float64Array {
    const { panel, members } = this;
    for (let p = 0; p < into.length; p++) into[p] = panel.worthTo(members[p], appraisal);
    return into;
  }

  mean(values: Float64Array): number {
    const { weights } = this;
    let sum = 0;
    for (let p = 0; p < weights.length; p++) sum += weights[p] * values[p];
    return sum;
  }

  deviation(values: Float64Array, centre = this.mean(values)): number {
    return Math.sqrt(this.mean(values.map((value) => (value - centre) ** 2)));
  }

  quantiles(values: Float64Array, levels: number[]): number[] {
    const distribution = toDistribution(values, this.weights);
    return levels.map((level) => quantile(distribution, level));
  }

  /** The shortest interval that holds `centre` and this much of the weight. */
  shortestInterval(values: Float64Array, mass: number, centre: number): [number, number] {
    const { outcomes, probabilities } = toDistribution(values, this.weights);
    let shortest: [number, number] = [-Infinity, Infinity];
    let [end, held] = [0, 0];
    for (let start = 0; start < outcomes.length; start++) {
      while (held < mass && end < outcomes.length) held += probabilities[end++];
      if (held < mass) break;
      const [low, high] = [Math.min(centre, outcomes[start]), Math.max(centre, outcomes[end - 1])];
      if (high - low < shortest[1] - shortest[0]) shortest = [low, high];
      held -= probabilities[start];
    }
    return shortest;
  }
}
