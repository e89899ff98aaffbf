import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { inner } from "@/lib/risk/vector";
import type { Assumptions } from "./table";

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

export type Correlated = Pick<Assumptions, "correlations"> & { assets: { name: string }[] };

/** A set of assets whose correlations conflict, and would not without any one of them. */
function conflictIn(matrix: number[][]): number[] {
  const among = (places: number[]): number[][] =>
    places.map((i) => places.map((j) => matrix[i][j]));
  const last = cholesky(matrix).length;
  // Three that conflict can be checked by eye, so they are looked for first.
  for (let k = last; k < matrix.length; k++)
    for (let j = 0; j < k; j++)
      for (let i = 0; i < j; i++) if (!holdTogether(among([i, j, k]))) return [i, j, k];
  let places = [...Array(last + 1).keys()];
  for (let i = 0; i < last; i++) {
    const fewer = places.filter((place) => place !== i);
    if (!holdTogether(among(fewer))) places = fewer;
  }
  return places;
}

/** What is wrong with single entries, which only their author can put right. */
export function entryFault({ assets, correlations }: Correlated): string | undefined {
  const size = assets.length;
  if (correlations.length !== size || correlations.some((row) => row.length !== size))
    return `The correlations need a row and a column for each of the ${size} assets.`;
  for (const [i, { name }] of assets.entries()) {
    if (correlations[i][i] !== 1)
      return `The correlation of ${name} with itself is ${correlations[i][i]}, and must be 1.`;
    for (let j = 0; j < i; j++) {
      const pair = `The correlation of ${assets[j].name} with ${name}`;
      const [below, above] = [correlations[i][j], correlations[j][i]];
      if (Number.isNaN(below)) return `${pair} is missing, or is not a number.`;
      if (Math.abs(below) > 1) return `${pair} is ${below}, and must be between −1 and 1.`;
      if (below !== above) return `${pair} is given as both ${above} and ${below}.`;
    }
  }
  return undefined;
}

/** Why no returns could have these correlations, if none could. */
export function conflictOf({ assets, correlations }: Correlated): string | undefined {
  if (holdTogether(correlations)) return undefined;
  const places = conflictIn(correlations);
  if (places.length > 3) {
    const names = listed(
      places.map((i) => assets[i].name),
      8,
    );
    return `The correlations among ${names} cannot all hold: some blend of them would have a variance below zero. Rounding often causes this in a large table.`;
  }
  const [i, j, k] = places;
  const [a, b, c] = places.map((place) => assets[place].name);
  const [ab, ac] = [correlations[i][j], correlations[i][k]];
  const room = Math.sqrt((1 - ab ** 2) * (1 - ac ** 2));
  const [least, most] = [
    Math.ceil(100 * (ab * ac - room) - 1e-9),
    Math.floor(100 * (ab * ac + room) + 1e-9),
  ];
  return `These correlations cannot all hold. With ${a} at ${ab} to ${b} and at ${ac} to ${c}, the correlation of ${b} with ${c} must be between ${least / 100} and ${most / 100}, and it is ${correlations[j][k]}.`;
}

export function assertHoldTogether(table: Correlated): void {
  const fault = entryFault(table) ?? conflictOf(table);
  if (fault) throw new BallastError("invalid_input", fault);
}
