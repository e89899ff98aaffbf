"use client";

import type { ReactNode } from "react";
import { MarketForm } from "@/components/markets/market-form";
import type { MarketDetail } from "@/lib/server/markets/get-market";
import { changeMarketSettingsAction } from "../../actions";

export function ChangeSettingsForm({ market }: { market: MarketDetail }): ReactNode {
  return (
    <MarketForm
      summary={market.summary}
      existing={market}
      settings={market.settings}
      save={({ settings }) => changeMarketSettingsAction({ marketId: market.id, settings })}
    />
  );
}
