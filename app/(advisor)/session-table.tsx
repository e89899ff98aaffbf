import Link from "next/link";
import type { ReactNode } from "react";
import { ClientBadges } from "@/components/clients/client-badges";
import { StatusBadge } from "@/components/session/status-badge";
import { FinePrint } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { Table, type Column } from "@/components/ui/table";
import { REASONS } from "@/lib/advice/attention";
import { FITS, fitOf, IN_LINE, SORTS, type Sort } from "@/lib/advice/book";
import { listHref, sortingOf, type DashboardInput } from "@/lib/inputs/lists";
import { day, money } from "@/lib/locale/formats";
import { planChance } from "@/lib/presentation/plan";
import { bandOf } from "@/lib/profile/bands";
import type { DashboardRow } from "@/lib/server/book/list-sessions";
import { FIRST_GOAL } from "@/lib/server/clients/add-client";

const NONE = <span className="text-muted">–</span>;

function Who({ row, rows }: { row: DashboardRow; rows: DashboardRow[] }): ReactNode {
  const { id, clientId, client, goal, status, reasons } = row;
  // Most clients have only their first goal, whose name would say nothing.
  const isNamed = rows.some((each) => each.clientId === clientId && each.goal.name !== FIRST_GOAL);
  return (
    <>
      <Link
        href={`/sessions/${id}`}
        prefetch={false}
        className="link mr-2 font-medium wrap-anywhere"
      >
        {client.name}
      </Link>
      {isNamed && <span className="text-muted wrap-anywhere">{goal.name}</span>}
      <span className="mt-1 flex flex-wrap gap-1">
        <ClientBadges client={client} />
        <StatusBadge session={row} />
        {reasons
          .filter((reason) => reason !== status)
          .map((reason) => (
            <Badge key={reason} tone="error">
              {REASONS[reason]}
            </Badge>
          ))}
      </span>
    </>
  );
}

function noted(figure: ReactNode, note: string | false): ReactNode {
  return (
    <>
      {figure}
      {note && <span className="block text-xs text-muted">{note}</span>}
    </>
  );
}

function mismatchCell(row: DashboardRow): ReactNode {
  const fit = fitOf(row);
  if (fit === "unknown") return NONE;
  if (fit === "in_line") return FITS.in_line;
  const [colour, way] = fit === "riskier" ? ["text-loss", "Riskier"] : ["text-caution", "Safer"];
  return noted(<span className={`font-medium ${colour}`}>{row.mismatch} points</span>, way);
}

function chanceCell({ chance, isEnough, riskLevel, goal }: DashboardRow): ReactNode {
  if (chance !== null) {
    const figure = (
      <span className={isEnough ? "" : "font-medium text-loss"}>{planChance(chance)}</span>
    );
    return noted(figure, !isEnough && "Falls short");
  }
  const isDue = riskLevel && goal.figuresDueAt && goal.figuresDueAt <= new Date();
  return isDue ? <span className="text-muted">Pending</span> : NONE;
}

const FIGURES: [header: string, sort: Sort, cell: (row: DashboardRow) => ReactNode][] = [
  [
    "Risk level",
    "level",
    ({ riskLevel }) => (riskLevel ? noted(riskLevel, bandOf(riskLevel)) : NONE),
  ],
  [
    "Holdings",
    "held",
    ({ heldLevel, isHeldAssumed }) =>
      heldLevel ? noted(`${isHeldAssumed ? "about " : ""}${heldLevel}`, bandOf(heldLevel)) : NONE,
  ],
  ["Mismatch", "mismatch", mismatchCell],
  ["Amount", "amount", ({ amount, currency }) => money(amount, currency)],
  ["Chance of success", "chance", chanceCell],
  [
    "Next review",
    "review",
    ({ client }) => (client.nextReviewOn ? day(client.nextReviewOn) : NONE),
  ],
];

export function SessionTable({
  rows,
  filters,
}: {
  rows: DashboardRow[];
  filters: DashboardInput;
}): ReactNode {
  const now = sortingOf(filters);
  const sortable = (
    header: string,
    sort: Sort,
  ): Pick<Column<DashboardRow>, "header" | "sorted"> => {
    const isSorted = sort === now.sort;
    const isAscending = now.order === "asc";
    const order = isSorted ? (isAscending ? "desc" : "asc") : SORTS[sort];
    return {
      sorted: isSorted ? (isAscending ? "ascending" : "descending") : undefined,
      header: (
        <Link
          href={listHref("/", { ...filters, sort, order, page: 1 })}
          prefetch={false}
          scroll={false}
          className={`inline-block py-1 underline decoration-dotted underline-offset-4 hover:text-accent ${isSorted ? "font-semibold text-ink" : ""}`}
        >
          {header}
          {isSorted && <span aria-hidden>{isAscending ? "\u00a0↑" : "\u00a0↓"}</span>}
        </Link>
      ),
    };
  };
  return (
    <>
      <Table
        caption="Sessions"
        stacked
        rows={rows}
        columns={[
          { ...sortable("Client", "client"), cell: (row) => <Who row={row} rows={rows} /> },
          ...FIGURES.map(([header, sort, cell]) => ({
            ...sortable(header, sort),
            numeric: true,
            cell,
          })),
          {
            ...sortable("Opened", "opened"),
            numeric: true,
            wideOnly: true,
            cell: ({ createdAt, client }) => noted(day(createdAt), client.advisor.name),
          },
        ]}
      />
      {rows.some(({ riskLevel }) => riskLevel) && (
        <FinePrint>
          The risk level and the chance are those of the approved mix, or of the draft until one is
          approved. Holdings within {IN_LINE} points of it are in line.
          {rows.some(({ isHeldAssumed }) => isHeldAssumed) &&
            " “About” marks holdings with single companies or unmapped positions, whose risk is estimated."}
        </FinePrint>
      )}
    </>
  );
}
