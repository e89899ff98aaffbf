import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import type { Recommendation } from "@/lib/presentation/recommendation";
import type { SessionDetail } from "@/lib/server/sessions/get-session";

export function ApprovalCard({
  detail,
}: {
  detail: SessionDetail & { recommendation: Recommendation };
}): ReactNode {
  return <Card title="Sign-off" lead={detail.session.status} />;
}
