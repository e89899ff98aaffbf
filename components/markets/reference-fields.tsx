import type { ReactNode } from "react";
import { Input } from "@/components/ui/field";
import { PercentInput } from "@/components/ui/percent-input";
import { AS_DECIMAL } from "@/components/ui/typed-values";
import type { ActionForm } from "@/components/ui/use-action-form";
import type { MarketFormInput } from "@/lib/inputs/markets";
import {
  ASSET_CLASS_LABELS,
  ASSET_CLASSES,
  STANDARD_REWARD,
  type MarketSettings,
} from "@/lib/market/settings";

interface Props {
  state: ActionForm<MarketFormInput>;
  settings: MarketSettings;
}

const GRID = "grid min-w-0 grid-cols-2 items-start gap-3 sm:grid-cols-3 lg:grid-cols-5";

export function WeightFields({ state, settings: { assets } }: Props): ReactNode {
  const inClass = (wanted: string): number =>
    assets.filter(({ assetClass }) => assetClass === wanted).length;
  const weighed = [...assets.entries()].filter(
    ([, { assetClass }]) => assetClass !== "cash" && inClass(assetClass) > 1,
  );
  if (weighed.length === 0) return null;
  return (
    <fieldset className={GRID}>
      <legend className="mb-3 text-muted">
        Each asset&apos;s weight beside the others of its class. They start in about the
        world&apos;s proportions.
      </legend>
      {weighed.map(([i, { column, name }]) => (
        <Input
          key={`${i}/${column}`}
          label={`Weight of ${name}`}
          inputMode="decimal"
          placeholder="1"
          {...state.field(`settings.assets.${i}.weightInClass`, AS_DECIMAL)}
        />
      ))}
    </fieldset>
  );
}

/** The reference mix and its reward for risk, from which returns are implied. */
export function ReferenceFields({ state, settings }: Props): ReactNode {
  const { expectedReturns } = settings;
  const { control } = state.form;
  return (
    <>
      <fieldset className={GRID}>
        <legend className="mb-3 text-muted">
          The mix that a typical investor would hold. It is scaled to 100% over the classes that
          this market has.
        </legend>
        {ASSET_CLASSES.filter((each) => each !== "cash").map((assetClass) => (
          <PercentInput
            key={assetClass}
            label={`${ASSET_CLASS_LABELS[assetClass]}, %`}
            control={control}
            name={`settings.expectedReturns.referenceMix.${assetClass}`}
            empty={0}
          />
        ))}
      </fieldset>
      <WeightFields state={state} settings={settings} />
      <div className="max-w-md">
        <Input
          label="Reward for risk"
          inputMode="decimal"
          hint={
            expectedReturns?.level
              ? `${STANDARD_REWARD} gives the standard returns. Half of that halves every return over cash.`
              : "Its Sharpe ratio. At 0.4, a reference mix that swings by 10% a year earns 4% more than cash."
          }
          {...state.field("settings.expectedReturns.rewardForRisk", AS_DECIMAL)}
        />
      </div>
    </>
  );
}
