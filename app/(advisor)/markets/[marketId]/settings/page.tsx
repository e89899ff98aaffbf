import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { DefaultsOffer } from "@/components/markets/defaults-offer";
import { Notice } from "@/components/ui/notice";
import { isUpgradable, upgradedSettings } from "@/lib/market/carried-settings";
import type { PageProps } from "@/lib/server/web/http/page";
import { loadMarket } from "../load-market";
import { ChangeSettingsForm } from "./change-settings-form";

export const metadata: Metadata = { title: "Assets and rates" };

/** With `?defaults`, the form opens on today's defaults. Nothing changes until it is saved. */
export default async function MarketSettingsPage({
  params,
  searchParams,
}: PageProps): Promise<ReactNode> {
  const market = await loadMarket(params);
  const isOffer = "defaults" in (await searchParams);
  if (isOffer && !isUpgradable(market.settings)) redirect(`/markets/${market.id}`);
  const settings = isOffer ? upgradedSettings(market.settings) : market.settings;
  return (
    <div className="space-y-4">
      {isOffer ? (
        <Notice>
          The new defaults are filled in below, beside your own returns, fees and bounds. Nothing
          changes until you save them as a new version, and every recommendation keeps its own.
        </Notice>
      ) : (
        <DefaultsOffer market={market} />
      )}
      <ChangeSettingsForm key={String(isOffer)} market={market} settings={settings} />
    </div>
  );
}
