import type { ReactNode } from "react";
import { GrowthChart } from "@/components/charts/growth-chart";
import { HistoryWarnings } from "@/components/result/history-warnings";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/layout";
import { ErrorNotice } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import { listed } from "@/lib/format/lists";
import { count, day, percent } from "@/lib/locale/formats";
import { MOST_CHARTED } from "@/lib/market/history-summary";
import type { Understood } from "@/lib/presentation/upload";
import { Remarks } from "./remarks";

interface UnderstoodCardProps {
  understood: Understood;
  excluded: string[];
  onExclude: (assets: string[]) => void;
}

export function UnderstoodCard({
  understood,
  excluded,
  onExclude,
}: UnderstoodCardProps): ReactNode {
  const { summary, range, dropped, warnings, refusal, funds } = understood;
  const shortening = [
    { names: range.startsLate, end: "start" },
    { names: range.endsEarly, end: "end" },
  ].filter(({ names }) => names.length > 0 && names.length < summary.assets.length);
  return (
    <Card
      title="What Ballast understood"
      lead={`${count(summary.assets.length, "asset")}, with ${count(summary.periods, `${summary.frequency} return`)} from ${summary.span.map(day).join(" to ")}.`}
    >
      <ErrorNotice message={refusal ?? undefined} />
      <HistoryWarnings warnings={warnings} />
      {shortening.map(({ names, end }) => (
        <p key={end} className="text-sm">
          The {end} of the shared dates is set by {listed(names)}.{" "}
          <Button variant="quiet" onClick={() => onExclude([...excluded, ...names])}>
            Leave {names.length === 1 ? "it" : "them"} out for a longer history
          </Button>
        </p>
      ))}
      <Remarks title="Converted or borrowed" lines={funds.notes} />
      <Remarks title="Left out" lines={dropped}>
        {excluded.length > 0 && (
          <Button variant="quiet" onClick={() => onExclude([])}>
            Bring back {listed(excluded)}
          </Button>
        )}
      </Remarks>
      <div className="grid items-start gap-8 lg:grid-cols-[2fr_3fr]">
        <Table
          tall
          caption="Each asset's history"
          rows={summary.assets}
          columns={[
            { header: "Asset", cell: ({ name }) => name },
            { header: "Yearly return", numeric: true, cell: (row) => percent(row.yearlyReturn) },
            { header: "Yearly swing", numeric: true, cell: (row) => percent(row.yearlySwing) },
          ]}
        />
        <div className="min-w-0">
          <GrowthChart {...summary.growth} />
          {summary.assets.length > MOST_CHARTED && (
            <p className="mt-2 text-xs text-muted">The chart shows the first {MOST_CHARTED}.</p>
          )}
        </div>
      </div>
    </Card>
  );
}
