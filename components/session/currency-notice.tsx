import Link from "next/link";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { outdatedWarning } from "@/lib/presentation/assumed";
import { currencyWarnings } from "@/lib/presentation/funds";
import type { MarketSummary } from "@/lib/server/markets/list-markets";

interface Props {
  markets: MarketSummary[];
  /** The form's values so far. */
  typed: { marketId?: string; currency?: string };
}

/** Warns, before a session is opened, that its money is not in its market's currency, or that the market is old. */
export function CurrencyNotice({ markets, typed }: Props): ReactNode {
  const market = markets.find(({ id }) => id === typed.marketId);
  const [mismatch] = currencyWarnings(typed.currency, market?.currency);
  return (
    <>
      {mismatch && (
        <Notice tone="caution">
          {mismatch}{" "}
          <Link href={`/markets/new/assumptions?currency=${typed.currency}`} className="link">
            Make a market in {typed.currency}
          </Link>
          .
        </Notice>
      )}
      {market?.isOutdated && <Notice tone="caution">{outdatedWarning(market.lastDate)}</Notice>}
    </>
  );
}
