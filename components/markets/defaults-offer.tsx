import Link from "next/link";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { isUpgradable, lacksDefaults } from "@/lib/market/carried-settings";
import {
  highReturnsWarning,
  HISTORY_WARNING,
  usesHistoryMeans,
} from "@/lib/presentation/expected-returns";
import type { MarketDetail } from "@/lib/server/markets/get-market";

function OfferLink({ marketId }: { marketId: string }): ReactNode {
  return (
    <>
      <Link href={`/markets/${marketId}/settings?defaults`} className="link">
        Preview the new defaults
      </Link>
      .
    </>
  );
}

/** Beside a plan. Where the market has nothing to take up, the link leads to its own page. */
export function HighReturnsNotice(high: { stocks: number; marketId: string }): ReactNode {
  return (
    <Notice tone="caution">
      {highReturnsWarning(high.stocks)} <OfferLink marketId={high.marketId} />
    </Notice>
  );
}

/** `stocks` is what they are expected to earn, where that is too high. */
export function DefaultsOffer({
  market: { id, settings },
  stocks,
}: {
  market: MarketDetail;
  stocks?: number;
}): ReactNode {
  const isOld = lacksDefaults(settings);
  if (!isOld && !stocks) return null;
  const repeatsThePast = !settings.expectedReturns && usesHistoryMeans(settings);
  return (
    <Notice tone="caution">
      {stocks && `${highReturnsWarning(stocks)} `}
      {repeatsThePast && `This version expects the past to repeat. ${HISTORY_WARNING} `}
      {isOld &&
        "New markets start with standard returns, and with stocks in about the world's proportions. "}
      {isUpgradable(settings) && <OfferLink marketId={id} />}
    </Notice>
  );
}
