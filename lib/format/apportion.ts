import { ascendingOrder, total } from "@/lib/risk/vector";

/** Splits `whole` units in proportion to `weights`, so that the parts add up exactly. */
export function apportion(weights: number[], whole: number): number[] {
  const scale = whole / total(weights);
  const parts = weights.map((weight) => Math.floor(weight * scale));
  const largestRemainderFirst = ascendingOrder(weights.map((w, i) => parts[i] - w * scale));
  for (const i of largestRemainderFirst.slice(0, whole - total(parts))) parts[i] += 1;
  return parts;
}
