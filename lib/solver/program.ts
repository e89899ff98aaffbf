import loadHighs, { type Model } from "highs";
import { BallastError, isBallastError } from "@/lib/errors";
import type { Expression, Variable } from "./expression";

const highs = await loadHighs();

/** A row of a program. Only the builder knows what the number means. */
export type Row = number & { readonly brand: "Row" };

export interface Bounds {
  /** Default 0. */
  lower?: number;
  /** Default Infinity. */
  upper?: number;
}

export const FREE: Bounds = { lower: -Infinity };

export interface Solution {
  objective: number;
  value(variable: Variable): number;
  values(variables: readonly Variable[]): number[];
  evaluate(expression: Expression): number;
  dual(row: Row): number;
}

/** Adds some of the rows that a solution violates, or none once the solution is acceptable. */
export type Separator = (solution: Solution) => void;

export type Algorithm = "simplex" | "ipm";

const MOST_ROUNDS = 10_000;

/** One persistent HiGHS model: rows can be added between solves, which restart from the last basis. */
export class Program {
  private columnCount = 0;
  private rowCount = 0;
  private pending = emptyBatch();
  private readonly separators: Separator[] = [];

  constructor(private readonly model: Model) {
    model.options.set({
      output_flag: false,
      primal_feasibility_tolerance: 1e-9,
      dual_feasibility_tolerance: 1e-9,
      small_matrix_value: 1e-12,
    });
  }

  use(algorithm: Algorithm): void {
    this.model.options.set({ solver: algorithm });
  }

  variables(count: number, { lower = 0, upper = Infinity }: Bounds = {}): Variable[] {
    if (count === 0) return [];
    this.model.addVars(new Float64Array(count).fill(lower), new Float64Array(count).fill(upper));
    return Array.from({ length: count }, () => this.columnCount++ as Variable);
  }

  variable(bounds?: Bounds): Variable {
    return this.variables(1, bounds)[0];
  }

  binary(): Variable {
    const variable = this.variable({ upper: 1 });
    this.model.changeColIntegrality(variable, highs.constants.variableType.integer);
    this.model.options.set({ mip_rel_gap: 0, mip_abs_gap: 0, mip_feasibility_tolerance: 1e-9 });
    return variable;
  }

  setBounds(variable: Variable, { lower = 0, upper = Infinity }: Bounds): void {
    this.model.changeColBounds(variable, lower, upper);
  }

  between(lower: number, { variables, coefficients }: Expression, upper: number): Row {
    const merged = new Map<Variable, number>();
    variables.forEach((v, k) => merged.set(v, (merged.get(v) ?? 0) + coefficients[k]));
    for (const [variable, coefficient] of merged) {
      if (coefficient === 0) continue;
      this.pending.indices.push(variable);
      this.pending.values.push(coefficient);
    }
    this.pending.starts.push(this.pending.indices.length);
    this.pending.lower.push(lower);
    this.pending.upper.push(upper);
    return this.rowCount++ as Row;
  }

  atLeast(expression: Expression, bound: number): Row {
    return this.between(bound, expression, Infinity);
  }

  atMost(expression: Expression, bound: number): Row {
    return this.between(-Infinity, expression, bound);
  }

  equal(expression: Expression, value: number): Row {
    return this.between(value, expression, value);
  }

  /** Moves a row's bounds. From −Infinity to Infinity switches it off. */
  setRowBounds(row: Row, lower: number, upper: number): void {
    this.flush();
    this.model.changeRowBounds(row, lower, upper);
  }

  /** Declares a family of rows too large to write out. Each solve repeats until none is violated. */
  lazily(separator: Separator): void {
    this.separators.push(separator);
  }

  /** Throws `infeasible` where the rows cannot hold together. */
  minimise(objective: Expression): Solution {
    return this.optimise(objective, "minimize");
  }

  maximise(objective: Expression): Solution {
    return this.optimise(objective, "maximize");
  }

  /** Minimises ½ xᵀQx, where x is the program's first variables. Q stays in every later objective. */
  minimiseQuadratic(matrix: number[][]): Solution {
    const starts = [0];
    for (let j = 0; j < this.columnCount; j++) {
      starts.push(starts[j] + Math.max(0, matrix.length - j));
    }
    this.model.passHessian({
      format: "triangular",
      dimension: this.columnCount,
      starts,
      indices: matrix.flatMap((row, j) => row.slice(j).map((_, k) => j + k)),
      values: matrix.flatMap((row, j) => row.slice(j)),
    });
    // The active-set method can cycle, and must then fail instead of hanging.
    this.model.options.set({ qp_iteration_limit: 1000 + 100 * this.columnCount });
    return this.minimise({ variables: [], coefficients: [] });
  }

  isFeasible(): boolean {
    try {
      this.minimise({ variables: [], coefficients: [] });
      return true;
    } catch (error) {
      if (isBallastError(error) && error.code === "infeasible") return false;
      throw error;
    }
  }

  private optimise(objective: Expression, sense: "minimize" | "maximize"): Solution {
    const costs = new Float64Array(this.columnCount);
    objective.variables.forEach((variable, k) => (costs[variable] += objective.coefficients[k]));
    this.model.changeColsCost({ kind: "range", from: 0, to: this.columnCount - 1 }, costs);
    this.model.changeObjectiveSense(highs.constants.objectiveSense[sense]);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const solution = this.run();
      for (const separate of this.separators) separate(solution);
      if (this.pending.lower.length === 0) return solution;
    }
    throw new BallastError("solver_failed", `The solver did not settle in ${MOST_ROUNDS} rounds.`);
  }

  private run(): Solution {
    this.flush();
    const { modelStatus } = this.model.run();
    const statuses = highs.constants.modelStatus;
    if (modelStatus === statuses.infeasible) {
      throw new BallastError("infeasible", "The constraints cannot all hold together.");
    }
    if (modelStatus !== statuses.optimal) {
      throw new BallastError("solver_failed", `The solver stopped with status ${modelStatus}.`);
    }
    const { colValue, rowDual } = this.model.getSolution();
    return {
      objective: this.model.getObjectiveValue(),
      value: (variable) => colValue[variable],
      values: (variables) => variables.map((variable) => colValue[variable]),
      evaluate: ({ variables, coefficients }) =>
        variables.reduce((result, v, k) => result + coefficients[k] * colValue[v], 0),
      dual: (row) => rowDual[row] ?? 0,
    };
  }

  private flush(): void {
    const { lower, upper, starts, indices, values } = this.pending;
    if (lower.length === 0) return;
    this.pending = emptyBatch();
    this.model.addRows({
      lower: Float64Array.from(lower),
      upper: Float64Array.from(upper),
      matrix: {
        format: "csr",
        numRows: lower.length,
        numCols: this.columnCount,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: Float64Array.from(values),
      },
    });
  }
}

function emptyBatch(): Record<"lower" | "upper" | "starts" | "indices" | "values", number[]> {
  return { lower: [], upper: [], starts: [0], indices: [], values: [] };
}

/** Runs `build` on a fresh program, and then frees it: HiGHS's memory is not garbage collected. */
export function withProgram<Result>(build: (program: Program) => Result): Result {
  const model = highs.createModel();
  try {
    return build(new Program(model));
  } finally {
    model.dispose();
  }
}

/** For a solve on the very edge of feasibility, which the caller can try again with more room. */
export function unlessUnsolvable(solve: () => Solution): Solution | undefined {
  try {
    return solve();
  } catch (error) {
    if (isBallastError(error)) return undefined;
    throw error;
  }
}
