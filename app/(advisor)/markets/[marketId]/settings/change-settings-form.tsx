"use client";

import { useState, type ReactNode } from "react";
import { MarketForm } from "@/components/markets/market-form";
import { useNewest } from "@/components/markets/use-newest";
import type { MarketSettings } from "@/lib/market/settings";
import { SettingsDraft } from "@/lib/market/settings-draft";
import type { MarketDetail } from "@/lib/server/markets/get-market";
import { changeMarketSettingsAction, previewSettingsAction } from "../../actions";

export function ChangeSettingsForm({
  market,
  settings,
}: {
  market: MarketDetail;
  settings: MarketSettings;
}): ReactNode {
  const [draft] = useState(() => new SettingsDraft());
  const { conflict, watch } = useNewest();
  const basedOn = market.versions[0].number;
  return (
    <MarketForm
      key={basedOn}
      draft={draft}
      conflict={conflict}
      asksCurrency
      summary={market.summary}
      existing={market}
      settings={{ ...settings, currency: market.currency ?? undefined }}
      preview={(input) => previewSettingsAction({ marketId: market.id, ...input })}
      save={({ settings }) =>
        watch(changeMarketSettingsAction({ marketId: market.id, settings, basedOn }))
      }
    />
  );
}
