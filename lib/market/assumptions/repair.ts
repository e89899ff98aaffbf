import { inner } from "@/lib/risk/vector";
import { holdTogether, type Correlated } from "./correlations";

const MOST_SWEEPS = 30;
const DIGITS = 3;

export interface CorrelationChange {
  assets: [string, string];
  from: number;
  to: number;
}

/** Eigenvalues of a symmetric matrix by Jacobi's rotations. Eigenvector k is column k of `vectors`. */
function eigen(matrix: number[][]): { values: number[]; vectors: number[][] } {
  const a = matrix.map((row) => [...row]);
  const vectors = a.map((row, i) => row.map((_, j) => Number(i === j)));
  for (let sweep = 0, isMoving = true; sweep < MOST_SWEEPS && isMoving; sweep++) {
    isMoving = false;
    for (let q = 1; q < a.length; q++) {
      for (let p = 0; p < q; p++) {
        if (Math.abs(a[p][q]) < 1e-10) continue;
        isMoving = true;
        const angle = Math.atan((2 * a[p][q]) / (a[q][q] - a[p][p])) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        for (const row of [...a, ...vectors])
          [row[p], row[q]] = [cos * row[p] - sin * row[q], sin * row[p] + cos * row[q]];
        [a[p], a[q]] = [
          a[p].map((value, k) => cos * value - sin * a[q][k]),
          a[p].map((value, k) => sin * value + cos * a[q][k]),
        ];
      }
    }
  }
  return { values: a.map((row, i) => row[i]), vectors };
}

/**
 * Nearby correlations that hold together, by Rebonato and Jäckel's spectral method: negative
 * eigenvalues are raised, just far enough to survive rounding. The largest change comes first.
 */
export function repairCorrelations({ assets, correlations: given }: Correlated): {
  correlations: number[][];
  changes: CorrelationChange[];
} {
  const { values, vectors } = eigen(given);
  let correlations = given;
  for (let floor = 10 ** -DIGITS; !holdTogether(correlations); floor *= 2) {
    const roots = values.map((value) => Math.sqrt(Math.max(value, floor)));
    const rows = vectors.map((row) => row.map((value, k) => value * roots[k]));
    const sizes = rows.map((row) => Math.sqrt(inner(row, row)));
    correlations = rows.map((one, i) =>
      rows.map((other, j) => Number((inner(one, other) / (sizes[i] * sizes[j])).toFixed(DIGITS))),
    );
  }
  const changes = correlations.flatMap((row, i) =>
    row.slice(0, i).flatMap((to, j): CorrelationChange[] => {
      const from = given[i][j];
      return to === from ? [] : [{ assets: [assets[j].name, assets[i].name], from, to }];
    }),
  );
  const size = ({ from, to }: CorrelationChange): number => Math.abs(to - from);
  return { correlations, changes: changes.sort((a, b) => size(b) - size(a)) };
}
