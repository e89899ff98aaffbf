"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { AssetName } from "@/components/result/allocation";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { PercentInput } from "@/components/ui/percent-input";
import { useActionForm } from "@/components/ui/use-action-form";
import { assetColour } from "@/lib/format/colours";
import { boughtFundsSchema, type BoughtFundsInput } from "@/lib/inputs/bought-funds";
import { identifyFund } from "@/lib/market/fund-table/identify-fund";
import { onMarket } from "@/lib/market/fund-table/on-market";
import type { MarketSettings } from "@/lib/market/settings";
import { SUGGESTED_CURRENCY, usualFee } from "@/lib/market/usual-funds";
import type { MarketDetail } from "@/lib/server/markets/get-market";
import { changeMarketSettingsAction } from "../../actions";

function withFunds(settings: MarketSettings, { funds }: BoughtFundsInput): MarketSettings {
  const assets = settings.assets.map(({ fund, ...asset }, i) => {
    const { name, fee } = funds[i];
    const symbol = funds[i].symbol.trim().toUpperCase();
    return { ...asset, fee: fee ?? 0, ...(symbol && { fund: { symbol, name } }) };
  });
  return { ...settings, assets };
}

/** Where the table of funds says that a ticker is mostly some other asset. */
function doubtAbout(symbol: string, asset: string, { assets }: MarketSettings): string | undefined {
  const [most] = onMarket(identifyFund({ symbol })?.shares ?? {}, assets);
  return most && most.asset !== asset ? `It seems to hold mostly ${most.asset}.` : undefined;
}

export function FundsForm({ market }: { market: MarketDetail }): ReactNode {
  const { id: marketId, settings, assets, versions } = market;
  const state = useActionForm({
    schema: boughtFundsSchema,
    action: (typed) =>
      changeMarketSettingsAction({
        marketId,
        basedOn: versions[0].number,
        settings: withFunds(settings, typed),
      }),
    defaults: {
      funds: settings.assets.map(({ fund, fee }) => {
        const isForeign = fund?.isSuggested && settings.currency !== SUGGESTED_CURRENCY;
        if (!fund || isForeign) return { symbol: "", name: "", fee: (!isForeign && fee) || null };
        return { symbol: fund.symbol, name: fund.name, fee };
      }),
    },
  });
  const { control, setValue, getValues } = state.form;
  const funds = useWatch({ control, name: "funds" });

  // The last fund's name and fee must not pass for the new one's.
  function describe(i: number): void {
    const { symbol } = getValues(`funds.${i}`);
    setValue(`funds.${i}.name`, identifyFund({ symbol })?.name ?? "");
    setValue(`funds.${i}.fee`, usualFee(symbol.trim()) ?? null);
  }

  return (
    <Form state={state} submitLabel="Save funds" savedLabel="Saved as a new version">
      <div>
        {settings.assets.map(({ name }, i) => (
          <div
            key={name}
            role="group"
            aria-label={name}
            className="grid grid-cols-2 items-start gap-x-3 gap-y-2 border-t border-line py-3 lg:grid-cols-[2fr_1fr_3fr_1fr] lg:not-first:[&_label]:sr-only"
          >
            <p
              className={`col-span-2 text-sm font-medium lg:col-span-1 ${i === 0 ? "lg:pt-9.5" : "lg:pt-3"}`}
            >
              <AssetName asset={name} colour={assetColour(assets, i)} />
            </p>
            <Input
              label="Ticker"
              autoComplete="off"
              {...state.field(`funds.${i}.symbol`, { onChange: () => describe(i) })}
            />
            <div className="max-lg:order-last max-lg:col-span-2">
              <Input
                label="Fund"
                autoComplete="off"
                hint={doubtAbout(funds[i].symbol, name, settings)}
                {...state.field(`funds.${i}.name`)}
              />
            </div>
            <PercentInput
              label="Fee, % a year"
              control={control}
              name={`funds.${i}.fee`}
              empty={null}
            />
          </div>
        ))}
      </div>
    </Form>
  );
}
