import { useId, type ReactNode } from "react";
import { Select } from "@/components/ui/field";
import { columnLetters } from "@/lib/reading/files/sheet";
import { COLUMN_ROLES, type ColumnRole, type FileKind } from "@/lib/reading/overrides";
import type { SheetSample } from "@/lib/reading/reading";

const ROLE_LABELS: Record<ColumnRole, string> = {
  skip: "Not used",
  date: "Date",
  symbol: "Symbol",
  description: "Description",
  value: "Market value",
  quantity: "Quantity",
  price: "Price",
  pence: "Price in pence",
  return: "Return",
  cost: "Total cost",
  currency: "Currency",
};

interface SampleTableProps {
  kind: FileKind;
  sheet: SheetSample;
  onHeaderRow: (row: number) => void;
  onRole: (column: number, role: ColumnRole) => void;
}

/** A file's first rows, with a choice of header down the side and of each column's role on top. */
export function SampleTable({ kind, sheet, onHeaderRow, onRole }: SampleTableProps): ReactNode {
  const { rows, headerRow, columns } = sheet;
  const group = useId();
  const shown = columns.slice(0, rows[0].cells.length);
  const headerChoice = (row: number, label: ReactNode): ReactNode => (
    <label className="flex min-h-9 items-center gap-2 pr-3 whitespace-nowrap">
      <input
        type="radio"
        name={group}
        className="size-5 accent-accent"
        checked={row === headerRow}
        onChange={() => onHeaderRow(row)}
      />
      {label}
    </label>
  );
  return (
    <div className="space-y-1 text-sm">
      <div
        role="group"
        aria-label="The file's first rows"
        tabIndex={0}
        className="relative max-h-120 overflow-auto"
      >
        <table className="w-full">
          <thead>
            <tr>
              <th scope="col" className="w-px pr-3 pb-5 text-left align-bottom font-medium">
                Header
              </th>
              {shown.map((role, column) => (
                <th key={column} scope="col" className="min-w-38 px-1 pb-2 text-left font-normal">
                  <Select
                    label={`Column ${columnLetters(column)}`}
                    value={role}
                    onChange={({ target }) => onRole(column, target.value as ColumnRole)}
                  >
                    {(["skip", ...COLUMN_ROLES[kind]] as const).map((choice) => (
                      <option key={choice} value={choice}>
                        {ROLE_LABELS[choice]}
                      </option>
                    ))}
                  </Select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ number, cells }) => (
              <tr
                key={number}
                className={`border-t border-line ${number === headerRow ? "bg-accent-wash font-medium" : ""}`}
              >
                <th scope="row" className="text-left font-normal">
                  {headerChoice(number, `Row ${number}`)}
                </th>
                {cells.map((cell, column) => (
                  <td
                    key={column}
                    className={`max-w-56 truncate px-4 ${number < headerRow || shown[column] === "skip" ? "text-muted" : ""}`}
                  >
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {headerChoice(0, "The file has no header")}
    </div>
  );
}
