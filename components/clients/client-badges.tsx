import type { ReactNode } from "react";
import { Badge } from "@/components/ui/notice";

interface ClientBadgesProps {
  client: { isSample: boolean; isHousehold: boolean; consentedAt: Date | null };
}

export function ClientBadges({ client }: ClientBadgesProps): ReactNode {
  return (
    <span className="inline-flex gap-1 align-middle">
      {client.isSample && <Badge>Sample</Badge>}
      {client.isHousehold && <Badge>Household</Badge>}
      {client.consentedAt && <Badge>Self-service</Badge>}
    </span>
  );
}
