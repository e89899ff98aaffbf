import { isBallastError } from "@/lib/errors";
import { total } from "@/lib/risk/vector";
import { assetBounds, type Constraints } from "./constraints";

export const DEFAULT_MIN_POSITION = 0.01;

const ROUNDING = 1e-9;
/** Rounding every sliver at once is good enough if it costs less than this share of the amount. */
const NEGLIGIBLE = 1e-4;
/** More slivers than this are rounded together, whatever it costs. */
const FEW_SLIVERS = 4;
/** In a wide market each barred sliver lets in another, so from this depth no new asset may enter. */
const OPEN_DEPTH = 3;
const MOST_SOLVES = 40;
/** Where assets capped below the minimum hold more than this, small positions are what the firm wants. */
const MOST_BARRED = 0.1;

export interface Scored {
  weights: number[];
  /** What the solve maximised, as a share of the amount. */
  score: number;
}

export type Narrowed<Result> = Result & { constraints: Constraints };

type Side = "bar" | "floor";

/** The indices of the positions that are held, but smaller than `minPosition`. */
export function slivers(weights: number[], minPosition: number): number[] {
  return weights.flatMap((weight, i) => (weight > 0 && weight < minPosition - ROUNDING ? i : []));
}

/** What each asset's bounds allow in place of a sliver. Where they allow nothing, the bounds win. */
function openSides(constraints: Constraints, weights: number[], minPosition: number): Side[][] {
  const bounds = weights.map((_, i) => assetBounds(constraints, i));
  const floors = bounds.map(({ lower }) => (lower > 0 ? Math.max(lower, minPosition) : 0));
  const capped = weights.filter((_, i) => bounds[i].upper < minPosition);
  return bounds.map(({ lower, upper }) => {
    const canFloor = upper >= minPosition;
    if (lower > 0) return canFloor && total(floors) <= 1 + ROUNDING ? ["floor"] : [];
    if (canFloor) return ["bar", "floor"];
    return total(capped) <= MOST_BARRED ? ["bar"] : [];
  });
}

/**
 * Solves again, with assets barred or floored, until every position is 0 or at least `minPosition`.
 * The result is what `solve` gave under the constraints that come with it. The search is a
 * depth-first dive on semi-continuous variables, best branch first, that stops at the first leaf
 * without slivers. Where the constraints force some, it returns the leaf with the fewest.
 */
export function withMinPosition<Result extends Scored>(
  constraints: Constraints,
  minPosition: number,
  solve: (constraints: Constraints) => Result,
  free: Result = solve(constraints),
): Narrowed<Result> {
  type Node = Narrowed<Result>;
  const sides = openSides(constraints, free.weights, minPosition);
  const removable = ({ weights }: Node): number[] =>
    slivers(weights, minPosition).filter((i) => sides[i].length > 0);
  let solves = 0;

  function branch(node: Node, moves: [number, Side][]): Node[] {
    if (solves++ >= MOST_SOLVES) return [];
    const min = sides.map((_, i) => assetBounds(node.constraints, i).lower);
    const max = sides.map((_, i) => assetBounds(node.constraints, i).upper);
    for (const [i, side] of moves) {
      if (side === "bar") [min[i], max[i]] = [0, 0];
      else min[i] = minPosition;
      // A split lets an asset hold its minimum on top of its share, which a rounded sliver must not.
      if (side === "floor" && constraints.splits) max[i] = minPosition;
    }
    const narrowed = { ...node.constraints, min, max };
    try {
      return [{ ...solve(narrowed), constraints: narrowed }];
    } catch (error) {
      if (isBallastError(error) && ["infeasible", "solver_failed"].includes(error.code)) return [];
      throw error;
    }
  }

  function* branches(node: Node, open: number[], depth: number): Generator<Node> {
    const nearest = open.map((i): [number, Side] => {
      const side = node.weights[i] < minPosition / 2 ? "bar" : "floor";
      return [i, sides[i].includes(side) ? side : sides[i][0]];
    });
    const unheld = node.weights.flatMap((weight, i): [number, Side][] =>
      depth >= OPEN_DEPTH && weight === 0 ? [[i, "bar"]] : [],
    );
    const rounded = branch(node, [...nearest, ...unheld]);
    const isMany = open.length > FEW_SLIVERS || depth >= OPEN_DEPTH;
    yield* rounded.filter(({ score }) => isMany || node.score - score <= NEGLIGIBLE);
    for (const i of open) {
      const children = sides[i].flatMap((side) => branch(node, [[i, side]]));
      if (children.length > 0) return yield* children.sort((a, b) => b.score - a.score);
    }
  }

  function dive(node: Node, depth: number): Node {
    const open = removable(node);
    if (open.length === 0) return node;
    let best = node;
    for (const child of branches(node, open, depth)) {
      const leaf = dive(child, depth + 1);
      if (removable(leaf).length < removable(best).length) best = leaf;
      if (removable(best).length === 0) break;
    }
    return best;
  }

  return dive({ ...free, constraints }, 0);
}
