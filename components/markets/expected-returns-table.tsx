import type { ReactNode } from "react";
import { Table, type Column } from "@/components/ui/table";
import type { ExpectedReturnRow } from "@/lib/advice/market-preview";
import { percent } from "@/lib/locale/formats";
import type { ExpectedReturnSettings } from "@/lib/market/settings";

type Source = "implied" | "own" | "history";

interface Props {
  rows: ExpectedReturnRow[];
  /** For the assets that have no figure of the firm's own. */
  chosen?: ExpectedReturnSettings;
}

/** The three sources side by side, with the one in use marked in each row. */
export function ExpectedReturnsTable({ rows, chosen }: Props): ReactNode {
  const source = chosen?.source ?? "history";
  const column = (header: string, shown: Source): Column<ExpectedReturnRow> => ({
    header,
    numeric: true,
    cell: (row) => {
      const value = row[shown];
      if (value === undefined) return <span className="px-1.5 text-muted">–</span>;
      if (shown !== (row.own === undefined ? source : "own")) {
        return <span className="px-1.5 text-muted">{percent(value)}</span>;
      }
      return (
        <strong className="rounded-md bg-accent-wash px-1.5 py-1 font-semibold text-accent-dark">
          {percent(value)}
          <span className="sr-only"> (in use)</span>
        </strong>
      );
    },
  });
  return (
    <div className="max-w-3xl space-y-2">
      <Table
        tall={rows.length > 12}
        caption="Expected returns"
        rows={rows}
        columns={[
          { header: "Asset", cell: ({ asset }) => asset },
          {
            header: "Reference mix",
            numeric: true,
            wideOnly: true,
            cell: ({ reference }) => percent(reference),
          },
          column(chosen?.level ? "Standard" : "Implied", "implied"),
          column("Your own", "own"),
          column("History's mean", "history"),
        ]}
      />
      <p className="text-xs text-muted">
        Average yearly returns, before fees and inflation. Money compounds more slowly than its
        average. The marked figure is the one in use.
      </p>
    </div>
  );
}
