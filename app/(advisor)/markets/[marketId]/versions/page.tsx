import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Card, Disclosure } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { Pager } from "@/components/ui/pager";
import { clientListSchema } from "@/lib/inputs/lists";
import { count, moment } from "@/lib/locale/formats";
import { listVersions, type VersionRow } from "@/lib/server/markets/list-versions";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { restoreVersionAction } from "../../actions";
import { loadMarket } from "../load-market";

export const metadata: Metadata = { title: "Versions" };

const MOST_SHOWN = 5;

function Lines({ lines }: { lines: string[] }): ReactNode {
  return (
    <ul className="list-disc space-y-1 pl-5 text-sm wrap-anywhere">
      {lines.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}

function Changes({ changes, restored }: VersionRow): ReactNode {
  const lines = [...(restored ? [`Restored version ${restored}`] : []), ...changes];
  const rest = lines.slice(MOST_SHOWN);
  return (
    <>
      <Lines lines={lines.length > 0 ? lines.slice(0, MOST_SHOWN) : ["Saved with no change"]} />
      {rest.length > 0 && (
        <Disclosure summary={count(rest.length, "more change")}>
          <Lines lines={rest} />
        </Disclosure>
      )}
    </>
  );
}

export default async function VersionsPage({
  params,
  searchParams,
}: PageProps): Promise<ReactNode> {
  const { id: marketId } = await loadMarket(params);
  const { page } = clientListSchema.parse(await searchParams);
  const { rows, total } = await listVersions(await requireAdvisor(), { marketId, page });
  return (
    <Card
      title="Versions"
      lead="A recommendation keeps the version that it was made on. Restoring one saves a copy of its data and settings as the newest."
    >
      <ol className="space-y-4">
        {rows.map((row) => (
          <li
            key={row.number}
            className="grid items-start gap-x-6 gap-y-2 border-t border-line pt-4 sm:grid-cols-[14rem_1fr_auto]"
          >
            <div>
              <h3 className="font-medium">
                Version {row.number} {row.number === total && <Badge tone="good">In use</Badge>}
              </h3>
              <p className="text-sm wrap-anywhere text-muted">
                {row.by ?? "Ballast"}
                {row.byApi && ", through the API"}
                <br />
                {moment(row.createdAt)}
              </p>
            </div>
            <div className="min-w-0 space-y-2">
              <Changes {...row} />
            </div>
            {row.number < total && (
              <ActionButton
                action={restoreVersionAction}
                input={{ marketId, number: row.number, basedOn: total }}
                confirm={`Restore version ${row.number}? New sessions will use its data and settings. Existing recommendations stay as they are.`}
              >
                Restore<span className="sr-only"> version {row.number}</span>
              </ActionButton>
            )}
          </li>
        ))}
      </ol>
      <Pager page={page} total={total} hrefFor={(to) => `?page=${to}`} />
    </Card>
  );
}
