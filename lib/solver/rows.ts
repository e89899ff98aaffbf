import type { Model } from "highs";
import type { Expression, Variable } from "./expression";

/** A row of a program. Only the builder knows what the number means. */
export type Row = number & { readonly brand: "Row" };

const IDLE_ROUNDS = 6;
const SLACK = 1e-8;

/** The rows of a model. They reach HiGHS in batches, and keep their names when others are dropped. */
export class Rows {
  private count = 0;
  /** The row at each of HiGHS's positions, ascending. Replaced when a row is dropped. */
  private order: Row[] = [];
  private readonly cuts = new Map<Row, { bound: number; idleRounds: number }>();
  private pending = emptyBatch();
  /** Where each variable last stood in `pending.indices`, so that repeats can be merged. */
  private readonly lastEntry: number[] = [];

  constructor(private readonly model: Model) {}

  get hasPending(): boolean {
    return this.pending.lower.length > 0;
  }

  add(lower: number, { variables, coefficients }: Expression, upper: number): Row {
    const { indices, values } = this.pending;
    const start = indices.length;
    variables.forEach((variable, k) => {
      if (coefficients[k] === 0) return;
      while (this.lastEntry.length <= variable) this.lastEntry.push(0);
      const entry = this.lastEntry[variable];
      if (entry >= start && indices[entry] === variable) {
        values[entry] += coefficients[k];
      } else {
        this.lastEntry[variable] = indices.push(variable) - 1;
        values.push(coefficients[k]);
      }
    });
    this.pending.starts.push(indices.length);
    this.pending.lower.push(lower);
    this.pending.upper.push(upper);
    this.order.push(this.count as Row);
    return this.count++ as Row;
  }

  addCut(expression: Expression, bound: number): Row {
    const row = this.add(bound, expression, Infinity);
    this.cuts.set(row, { bound, idleRounds: 0 });
    return row;
  }

  has(row: Row): boolean {
    return positionOf(row, this.order) >= 0;
  }

  setCoefficient(row: Row, variable: Variable, coefficient: number): void {
    this.flush();
    this.model.changeCoefficient(positionOf(row, this.order), variable, coefficient);
  }

  setBounds(row: Row, lower: number, upper: number): void {
    this.flush();
    this.model.changeRowBounds(positionOf(row, this.order), lower, upper);
  }

  /** Reads one solve's figures by row, whatever is added or dropped later. Absent rows read 0. */
  reader(figures: Float64Array): (row: Row) => number {
    const { order } = this;
    return (row) => figures[positionOf(row, order)] ?? 0;
  }

  /** Each solve costs HiGHS time in line with all the coefficients, so slack cuts do not stay. */
  dropIdleCuts(activities: Float64Array): void {
    const dropped: number[] = [];
    activities.forEach((activity, position) => {
      const cut = this.cuts.get(this.order[position]);
      if (!cut) return;
      cut.idleRounds = activity > cut.bound + SLACK ? cut.idleRounds + 1 : 0;
      if (cut.idleRounds > IDLE_ROUNDS) dropped.push(position);
    });
    if (dropped.length === 0) return;
    this.model.deleteRows({ kind: "set", indices: Int32Array.from(dropped) });
    const gone = new Set(dropped.map((position) => this.order[position]));
    for (const row of gone) this.cuts.delete(row);
    this.order = this.order.filter((row) => !gone.has(row));
  }

  flush(): void {
    if (!this.hasPending) return;
    const { lower, upper, starts, indices, values } = this.pending;
    this.pending = emptyBatch();
    this.model.addRows({
      lower: new Float64Array(lower),
      upper: new Float64Array(upper),
      matrix: {
        format: "csr",
        numRows: lower.length,
        numCols: this.model.getDimensions().numCols,
        starts: new Int32Array(starts),
        indices: new Int32Array(indices),
        values: new Float64Array(values),
      },
    });
  }
}

function positionOf(row: Row, order: readonly Row[]): number {
  let low = 0;
  let high = order.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (order[middle] < row) low = middle + 1;
    else high = middle;
  }
  return order[low] === row ? low : -1;
}

function emptyBatch(): Record<"lower" | "upper" | "starts" | "indices" | "values", number[]> {
  return { lower: [], upper: [], starts: [0], indices: [], values: [] };
}
