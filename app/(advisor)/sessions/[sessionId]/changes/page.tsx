import type { Metadata } from "next";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { AllocationBar, AssetName } from "@/components/result/allocation";
import { RiskScale } from "@/components/result/risk-scale";
import { Card, FinePrint } from "@/components/ui/layout";
import { Table } from "@/components/ui/table";
import type { Changes, Side } from "@/lib/advice/changes";
import { day, percent } from "@/lib/locale/formats";
import {
  ATTRIBUTION_EXPLAINED,
  causeRows,
  changesHeadline,
  changesInFigures,
  circumstanceChanges,
  mainReason,
} from "@/lib/presentation/changes";
import { explainChanges, findChanges } from "@/lib/server/advice/changes/explain-changes";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { loadRecommended } from "../load-session";

export const metadata: Metadata = { title: "Since last time" };

function Causes({ changes }: { changes: Changes }): ReactNode {
  return (
    <ol aria-label="Causes" className="divide-y divide-line text-sm">
      {causeRows(changes).map(({ name, what, effect, detail }) => (
        <li key={name} className="flex justify-between gap-4 py-3 first:pt-0 last:pb-0">
          <div className="min-w-0">
            <h3 className="font-medium">{name}</h3>
            <p className="mt-0.5 leading-relaxed text-muted">{what}</p>
          </div>
          <div className="shrink-0 text-right">
            <p className={detail ? "font-semibold" : "text-muted"}>{effect}</p>
            <p className="mt-0.5 text-muted">{detail}</p>
          </div>
        </li>
      ))}
    </ol>
  );
}

function Mixes({ before, after }: Changes): ReactNode {
  const shareIn = ({ lines }: Side, asset: string): number =>
    lines.find((line) => line.asset === asset)?.share ?? 0;
  const lines = [...new Map([...before.lines, ...after.lines].map((l) => [l.asset, l])).values()];
  return (
    <>
      {Object.entries({ Then: before, Now: after }).map(([label, side]) => (
        <div key={label} className="grid grid-cols-[3rem_1fr] items-center text-sm text-muted">
          {label}
          <AllocationBar lines={side.lines} thin />
        </div>
      ))}
      <Table
        caption="The mix then and now"
        rows={lines.filter(({ asset }) => shareIn(before, asset) + shareIn(after, asset) > 0)}
        columns={[
          { header: "Investment", cell: (line) => <AssetName {...line} /> },
          { header: "Then", numeric: true, cell: ({ asset }) => percent(shareIn(before, asset)) },
          { header: "Now", numeric: true, cell: ({ asset }) => percent(shareIn(after, asset)) },
        ]}
      />
    </>
  );
}

export default async function ChangesPage({ params }: PageProps): Promise<ReactNode> {
  const detail = await loadRecommended(params);
  const sessionId = detail.session.id;
  if (!(await findChanges(detail))) redirect(`/sessions/${sessionId}`);
  const changes = await explainChanges(await requireAdvisor(), { sessionId });
  const { before, after, since, wasApproved } = changes;
  const said = circumstanceChanges(changes);
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
      <div className="min-w-0 space-y-4">
        <Card
          title={changesHeadline(changes)}
          lead={`${changesInFigures(changes)} ${mainReason(changes)}`}
        >
          <RiskScale
            marks={[
              { label: "Then", level: before.riskLevel },
              { label: "Now", level: after.riskLevel },
            ]}
          />
        </Card>
        <Card title="What each change did">
          <Causes changes={changes} />
          <FinePrint>{ATTRIBUTION_EXPLAINED}</FinePrint>
        </Card>
      </div>
      <div className="min-w-0 space-y-4">
        <Card
          title="Then and now"
          lead={
            <Link href={`/sessions/${before.sessionId}`} className="link">
              The earlier mix was {wasApproved ? "approved" : "worked out"} on {day(since)}
            </Link>
          }
        >
          <Mixes {...changes} />
        </Card>
        <Card
          title="Circumstances"
          lead={said.length === 0 ? "Nothing has changed, age aside." : undefined}
        >
          {said.length > 0 && (
            <Table
              caption="Circumstances that changed"
              rows={said}
              columns={[
                { header: "What changed", cell: ({ label }) => label },
                { header: "Then", cell: ({ was }) => was },
                { header: "Now", cell: ({ is }) => is },
              ]}
            />
          )}
        </Card>
      </div>
    </div>
  );
}
