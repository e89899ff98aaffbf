import type { ReactNode } from "react";
import { HistoryWarnings } from "@/components/result/history-warnings";
import { currencyWarnings } from "@/lib/presentation/funds";
import type { SessionDetail } from "@/lib/server/clients/sessions/get-session";

export function CurrencyWarning({ detail }: { detail: SessionDetail }): ReactNode {
  const { session, scenarioSet } = detail;
  return (
    <HistoryWarnings warnings={currencyWarnings(session.currency, scenarioSet.origin.currency)} />
  );
}
