import type { ReactNode } from "react";
import { AllocationBar, AssetName } from "@/components/result/allocation";
import { Table } from "@/components/ui/table";
import type { Comparison } from "@/lib/advice/comparison";
import { percent } from "@/lib/locale/formats";
import { comparisonRows, heldAssets } from "@/lib/presentation/comparison";

interface Row {
  label: ReactNode;
  cells: ReactNode[];
}

/** One column a mix. `isBrief` leaves out the worst stretches. */
export function ComparisonTable({
  comparison,
  isBrief = false,
  actions,
}: {
  comparison: Comparison;
  isBrief?: boolean;
  /** A last row: what can be done with each mix. */
  actions?: ReactNode[];
}): ReactNode {
  const rows: Row[] = [
    ...heldAssets(comparison).map(({ line, shares }) => ({
      label: <AssetName {...line} />,
      cells: shares.map((share) => percent(share)),
    })),
    ...comparisonRows(isBrief ? { ...comparison, stretches: [] } : comparison),
    ...(actions?.some(Boolean)
      ? [{ label: <span className="sr-only">Choose</span>, cells: actions }]
      : []),
  ];
  return (
    <Table
      stacked
      caption="The mixes side by side"
      rows={rows}
      columns={[
        {
          header: <span className="sr-only">Figure</span>,
          cell: ({ label }) => <span className="block min-w-28">{label}</span>,
        },
        ...comparison.appraisals.map(({ name, lines }, k) => ({
          numeric: true,
          header: (
            <div className="ml-auto max-w-32 min-w-16 space-y-1.5 text-ink">
              <div>{name}</div>
              <div aria-hidden>
                <AllocationBar lines={lines} thin />
              </div>
            </div>
          ),
          cell: ({ cells }: Row) => (
            <span className={k === 0 ? "font-semibold" : ""}>{cells[k]}</span>
          ),
        })),
      ]}
    />
  );
}
