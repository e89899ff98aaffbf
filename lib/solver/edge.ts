import { unlessUnsolvable, type Solution } from "./program";

const ROOMS = [0, 1e-9, 1e-8, 1e-7, 1e-6];
const MOST_ROOM = 1e-5;

/**
 * Solves with a bound that an earlier solve just reached. Rounding can put such a bound out of
 * reach the second time, so `solve` is offered more and more room by which to loosen it.
 */
export function solveAtEdge(solve: (room: number) => Solution): Solution {
  for (const room of ROOMS) {
    const solution = unlessUnsolvable(() => solve(room));
    if (solution) return solution;
  }
  return solve(MOST_ROOM);
}
