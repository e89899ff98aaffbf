import { hasPercentSign } from "../files/numbers";
import type { Figure } from "./lines";

/** How many correlations row i of n has, and the column of its first. */
const SHAPES: ((i: number, n: number) => [count: number, first: number])[] = [
  (_, n) => [n, 0],
  (i) => [i + 1, 0],
  (i, n) => [n - i, i],
  (i) => [i, 0],
  (i, n) => [n - i - 1, i + 1],
];

export interface Matrix {
  /** How many figures open each row, before its correlations. */
  leading: number;
  correlations: number[][];
}

/** Correlations at the end of each row: in full or as either triangle, with or without the diagonal. */
export function findMatrix(rows: Figure[][]): Matrix | undefined {
  const n = rows.length;
  for (const shape of SHAPES) {
    const leading = rows[0].length - shape(0, n)[0];
    if (leading < 0 || rows.some((row, i) => row.length !== leading + shape(i, n)[0])) continue;
    const entry = (i: number, j: number): Figure | undefined => {
      const [count, first] = shape(i, n);
      return j >= first && j < first + count ? rows[i][leading + j - first] : undefined;
    };
    const diagonal = rows.flatMap((_, i) => entry(i, i)?.value ?? []);
    // A mistyped diagonal is for the checks to name. Without ones, these are other figures.
    const ones = diagonal.filter((value) => value === 1 || value === 100);
    if (diagonal.length > 0 && ones.length <= n / 2) continue;
    const all = rows.flatMap((row) => row.slice(leading));
    const isPercent =
      diagonal.length > 0
        ? ones[0] === 100
        : all.filter(({ value, text }) => hasPercentSign(text) || Math.abs(value) > 1).length >
          all.length / 2;
    const valueOf = (figure?: Figure): number =>
      figure ? Number((figure.value / (isPercent ? 100 : 1)).toFixed(6)) : 1;
    const correlations = rows.map((_, i) =>
      rows.map((_, j) => valueOf(entry(i, j) ?? entry(j, i))),
    );
    return { leading, correlations };
  }
  return undefined;
}
