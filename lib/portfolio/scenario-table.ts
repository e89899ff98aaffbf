import { addMultiple, ascendingOrder, type Vector } from "@/lib/risk/vector";
import { scenarioProbabilities, type Market } from "./market";

/** The first `level` share of the scenarios, taken in `order`. */
export interface Tail {
  order: number[];
  level: number;
}

/** Levels within about 9% of each other share a running sum. */
const SUMS_AN_OCTAVE = 8;

/** A market arranged for the arithmetic that a program repeats in every round. */
export class ScenarioTable {
  readonly probabilities: number[];
  private readonly hasImpossible: boolean;
  private readonly columns = new Map<number, Float64Array>();
  private readonly runningSums = new Map<number, { masses: Float64Array; sums: Float64Array }>();

  constructor(readonly market: Market) {
    this.probabilities = scenarioProbabilities(market);
    this.hasImpossible = this.probabilities.includes(0);
  }

  /** R x, skipping the assets that are not held: in a wide market, most of them. */
  returnsOf(weights: Vector): Float64Array {
    const returns = new Float64Array(this.probabilities.length);
    for (let i = 0; i < weights.length; i++) {
      if (weights[i] !== 0) addMultiple(returns, weights[i], this.column(i));
    }
    return returns;
  }

  /** The scenarios that can happen, from the worst to the best. */
  worstFirst(returns: Vector): number[] {
    const order = ascendingOrder(returns);
    return this.hasImpossible ? order.filter((s) => this.probabilities[s] > 0) : order;
  }

  /** The probability that each scenario has inside the tail. */
  masses({ order, level }: Tail): Float64Array {
    const masses = new Float64Array(this.probabilities.length);
    let remaining = level;
    for (let k = 0; k < order.length && remaining > 0; k++) {
      masses[order[k]] = Math.min(this.probabilities[order[k]], remaining);
      remaining -= masses[order[k]];
    }
    return masses;
  }

  /** Each asset's mean over the tail. Successive tails differ in few scenarios: only those are read. */
  meansOver(tail: Tail): Float64Array {
    const masses = this.masses(tail);
    const key = Math.round(SUMS_AN_OCTAVE * Math.log2(tail.level));
    const last = this.runningSums.get(key);
    const before = last?.masses ?? new Float64Array(masses.length);
    const sums = last?.sums ?? new Float64Array(this.market.assets.length);
    for (let s = 0; s < masses.length; s++) {
      if (masses[s] !== before[s]) addMultiple(sums, masses[s] - before[s], this.market.returns[s]);
    }
    this.runningSums.set(key, { masses, sums });
    return sums.map((sum) => sum / tail.level);
  }

  private column(asset: number): Float64Array {
    let column = this.columns.get(asset);
    if (!column) {
      column = new Float64Array(this.market.returns.map((scenario) => scenario[asset]));
      this.columns.set(asset, column);
    }
    return column;
  }
}
