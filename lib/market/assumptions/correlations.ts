import { inner } from "@/lib/risk/vector";

/** A smaller pivot is rounding: the asset is a blend of those before it. */
const LEAST_PIVOT = 1e-9;

/** The symmetric matrix with these rows below a diagonal of ones. The first row is empty. */
export function fromTriangle(rows: number[][]): number[][] {
  return rows.map((_, i) => rows.map((_, j) => (i === j ? 1 : (rows[i][j] ?? rows[j][i]))));
}

/** The rows of L, where L Lᵀ is the matrix. They stop before the first asset that cannot fit. */
export function cholesky(matrix: number[][]): number[][] {
  const factor: number[][] = [];
  for (const [i, given] of matrix.entries()) {
    const row: number[] = [];
    for (let j = 0; j < i; j++) {
      const rest = given[j] - inner(row, factor[j]);
      if (factor[j][j] === 0 && Math.abs(rest) > Math.sqrt(LEAST_PIVOT)) return factor;
      row.push(factor[j][j] === 0 ? 0 : rest / factor[j][j]);
    }
    const pivot = given[i] - inner(row, row);
    if (pivot < -LEAST_PIVOT) return factor;
    factor.push([...row, pivot > LEAST_PIVOT ? Math.sqrt(pivot) : 0]);
  }
  return factor;
}

/** Whether some returns could have these correlations: the matrix is positive semidefinite. */
export const holdTogether = (matrix: number[][]): boolean =>
  cholesky(matrix).length === matrix.length;
