import Link from "next/link";
import type { ReactNode } from "react";
import { AllocationBar } from "@/components/result/allocation";
import { ActionButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/notice";
import { money, percent } from "@/lib/locale/formats";
import { describeChanges } from "@/lib/presentation/outlook";
import type { ReoptimisationRow } from "@/lib/server/advice/reoptimisation/list-reoptimisations";
import { adoptReoptimisationAction } from "../../actions";

function NextStep(row: ReoptimisationRow): ReactNode {
  const { standing, approved, replacesDraft, sessionId, clientName } = row;
  if (approved === "after") return <Badge tone="good">Approved</Badge>;
  if (standing === "adopted") return <Badge tone="caution">Awaiting review</Badge>;
  if (standing === "outdated") return <Badge>Changed or closed</Badge>;
  return (
    <ActionButton
      action={adoptReoptimisationAction}
      input={{ sessionId }}
      confirm={replacesDraft ? "This goal has a draft. Replace it with this mix?" : undefined}
    >
      Put up for review<span className="sr-only"> for {clientName}</span>
    </ActionButton>
  );
}

function Entry({ row }: { row: ReoptimisationRow }): ReactNode {
  const { sessionId, clientName, isSample, amount, currency, before, after, moved, problem } = row;
  return (
    <li className="grid items-center gap-x-8 gap-y-3 border-t border-line py-4 last:pb-0 md:grid-cols-[14rem_1fr_10rem]">
      <div className="min-w-0">
        <Link href={`/sessions/${sessionId}`} prefetch={false} className="link mr-2 font-medium">
          {clientName}
        </Link>
        {isSample && <Badge>Sample</Badge>}
        {moved !== null && (
          <p className="mt-1 text-muted">
            {percent(moved)} moves ({money(moved * amount, currency)})
          </p>
        )}
      </div>
      {after ? (
        <>
          <div className="grid min-w-0 grid-cols-[auto_1fr] items-center gap-x-3 text-xs text-muted">
            {row.approved === "before" ? "Approved" : row.standing === "open" ? "Draft" : "Before"}{" "}
            <AllocationBar lines={before} thin />
            New <AllocationBar lines={after} thin />
            <p className="col-span-2 mt-1">{describeChanges(before, after)}</p>
          </div>
          <div className="md:text-right">
            <NextStep {...row} />
          </div>
        </>
      ) : (
        <p className="text-loss md:col-span-2">{problem}</p>
      )}
    </li>
  );
}

export function ReoptimisationList({ rows }: { rows: ReoptimisationRow[] }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <ul className="text-sm">
      {rows.map((row) => (
        <Entry key={row.sessionId} row={row} />
      ))}
    </ul>
  );
}
