import type { ReactNode } from "react";
import { DownloadLink } from "@/components/ui/button";
import type { ApprovalEntry } from "@/lib/server/advice/review/list-approvals";

export const reportOf = ({ id }: ApprovalEntry): string => `/api/exports/reports/${id}`;
export const policyOf = ({ id }: ApprovalEntry): string => `/api/exports/policies/${id}`;

export function ReportLinks({ approval }: { approval: ApprovalEntry }): ReactNode {
  const href = reportOf(approval);
  return (
    <div className="flex flex-wrap gap-2">
      <DownloadLink href={href} variant="primary">
        Download the report
      </DownloadLink>
      <DownloadLink href={`${href}?appendix=false`}>Two pages only</DownloadLink>
      {approval.policy && <DownloadLink href={policyOf(approval)}>Policy statement</DownloadLink>}
    </div>
  );
}
