import type { ReactNode } from "react";

export interface Column<Row> {
  header: ReactNode;
  cell: (row: Row, index: number) => ReactNode;
  /** Figures align right and never wrap. */
  numeric?: boolean;
  /** Left out on a phone. */
  wideOnly?: boolean;
}

interface TableProps<Row> {
  /** Read by screen readers. */
  caption: string;
  /** The first column heads each row. */
  columns: Column<Row>[];
  rows: readonly Row[];
  /** It may have hundreds of rows, which scroll in place. */
  tall?: boolean;
}

function cellClass<Row>({ numeric, wideOnly }: Column<Row>): string {
  const alignment = numeric ? "text-right" : "text-left";
  return `px-1.5 first:pl-0 last:pr-0 sm:not-first:pl-3 sm:not-last:pr-3 ${alignment} ${wideOnly ? "hidden md:table-cell" : ""}`;
}

export function Table<Row>({ caption, columns, rows, tall }: TableProps<Row>): ReactNode {
  return (
    // Focusable, so that a table too wide for the screen can be scrolled by keyboard.
    <div
      role="group"
      aria-label={caption}
      tabIndex={0}
      className={`relative overflow-auto ${tall ? "max-h-110" : ""}`}
    >
      <table className="w-full text-sm">
        <caption className="sr-only">{caption}</caption>
        <thead>
          <tr>
            {columns.map((column, c) => (
              <th
                key={c}
                scope="col"
                className={`pb-2 align-bottom text-xs font-medium text-muted ${cellClass(column)}`}
              >
                {column.header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, r) => (
            <tr key={r} className="border-t border-line">
              {columns.map((column, c) => {
                const Cell = c === 0 ? "th" : "td";
                return (
                  <Cell
                    key={c}
                    scope={c === 0 ? "row" : undefined}
                    className={`py-3 font-normal ${column.numeric ? "whitespace-nowrap" : ""} ${cellClass(column)}`}
                  >
                    {column.cell(row, r)}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
