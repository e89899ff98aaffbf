import { unlessUnsolvable, type Solution } from "./program";

const ROOMS = [0, 1e-9, 1e-8, 1e-7, 1e-6];
const MOST_ROOM = 1e-5;

/**
 * Solves with a bound that an earlier solve just reached. Rounding can put such a bound out of
 * reach the second time, so `solve` is offered each of `rooms` in turn by which to loosen it.
 */
export function solveWithRoom(
  rooms: readonly number[],
  solve: (room: number) => Solution,
): Solution | undefined {
  for (const room of rooms) {
    const solution = unlessUnsolvable(() => solve(room));
    if (solution) return solution;
  }
  return undefined;
}

/** The same for a caller with nothing to fall back on. It throws where the most room is too little. */
export function solveAtEdge(solve: (room: number) => Solution): Solution {
  return solveWithRoom(ROOMS, solve) ?? solve(MOST_ROOM);
}
