import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

export interface Random {
  /** From `low` (default 0) up to `high` (default 1). */
  uniform(low?: number, high?: number): number;
  /** From 0 up to, but without, `count`. */
  index(count: number): number;
  normal(): number;
  shuffled<Item>(items: readonly Item[]): Item[];
}

export function seededRandom(seed: number): Random {
  const generator = mersenne(seed);
  const uniform = (low = 0, high = 1): number => low + (high - low) * uniformFloat64(generator);
  return {
    uniform,
    index: (count) => Math.floor(uniform(0, count)),
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(uniform(0, 2 * Math.PI)),
    shuffled: (items) =>
      items
        .map((item) => ({ item, rank: uniform() }))
        .sort((left, right) => left.rank - right.rank)
        .map(({ item }) => item),
  };
}
