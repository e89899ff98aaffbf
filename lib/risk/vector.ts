export type Vector = ArrayLike<number>;

export function total(values: Vector): number {
  let result = 0;
  for (let i = 0; i < values.length; i++) result += values[i];
  return result;
}

export function inner(left: Vector, right: Vector): number {
  let result = 0;
  for (let i = 0; i < left.length; i++) result += left[i] * right[i];
  return result;
}

export function equalShares(count: number): number[] {
  return new Array<number>(count).fill(1 / count);
}

/** The indices of `values`, from the lowest value to the highest. Ties keep their order. */
export function ascendingOrder(values: Vector): number[] {
  return Array.from(values, (_, i) => i).sort((i, j) => values[i] - values[j]);
}
