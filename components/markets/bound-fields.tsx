import { useState, type ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Checkbox, Input, Select } from "@/components/ui/field";
import { PercentInput } from "@/components/ui/percent-input";
import { AS_DECIMAL } from "@/components/ui/typed-values";
import type { ActionForm } from "@/components/ui/use-action-form";
import { percent } from "@/lib/locale/formats";
import type { MarketFormInput } from "@/lib/inputs/markets";
import { LEAST_CAP, MOST_SPLIT_ASSETS } from "@/lib/market/bounds";
import {
  ASSET_CLASSES,
  cashRateOf,
  DEFAULT_CASH_RATE,
  DEFAULT_WITHIN_CLASS,
  defaultClassBounds,
} from "@/lib/market/settings";
import { ClassOptions } from "./asset-fields";

interface Props {
  state: ActionForm<MarketFormInput>;
}

const ROW = "grid max-w-2xl min-w-0 grid-cols-2 items-start gap-3 sm:grid-cols-[2fr_1fr_1fr_auto]";

export function CashFields({ state: { form } }: Props): ReactNode {
  const { control } = form;
  const [hasCash, setHasCash] = useState(form.getValues("settings.cash") !== undefined);

  function offerCash(offered: boolean): void {
    const rate = cashRateOf(form.getValues("settings"));
    if (offered) form.setValue("settings.cash", { rate, min: 0, max: 1 });
    else form.unregister("settings.cash");
    form.setValue("settings.expectedReturns.cashRate", offered ? undefined : rate);
    setHasCash(offered);
  }

  return (
    <div className="space-y-3 border-t border-line pt-4">
      <Checkbox
        label="Offer cash, at a fixed rate"
        checked={hasCash}
        onChange={({ target }) => offerCash(target.checked)}
      />
      {hasCash && (
        <fieldset className={ROW}>
          <legend className="sr-only">Cash</legend>
          <div className="col-span-2 sm:col-span-1">
            <PercentInput label="Cash rate, % a year" control={control} name="settings.cash.rate" />
          </div>
          <PercentInput label="Least, %" control={control} name="settings.cash.min" empty={0} />
          <PercentInput label="Most, %" control={control} name="settings.cash.max" empty={1} />
        </fieldset>
      )}
      {!hasCash && (
        <div className="max-w-xs">
          <PercentInput
            label="Today's cash rate, % a year"
            hint="Implied returns are built on it."
            control={control}
            name="settings.expectedReturns.cashRate"
            empty={DEFAULT_CASH_RATE}
          />
        </div>
      )}
    </div>
  );
}

export function ClassFields({ state }: Props): ReactNode {
  const { control } = state.form;
  const { fields, append, remove, replace } = useFieldArray({
    control,
    name: "settings.classBounds",
  });
  return (
    <div className="space-y-3">
      {fields.map(({ id }, i) => {
        const at = `settings.classBounds.${i}` as const;
        return (
          <fieldset key={id} className={ROW}>
            <legend className="sr-only">Bounds on a class</legend>
            <div className="col-span-2 sm:col-span-1">
              <Select label="All of the class" {...state.field(`${at}.assetClass`)}>
                <ClassOptions />
              </Select>
            </div>
            <PercentInput label="Least, %" control={control} name={`${at}.min`} empty={0} />
            <PercentInput label="Most, %" control={control} name={`${at}.max`} empty={1} />
            <Button
              variant="quiet"
              className="justify-self-start sm:mt-6.5"
              onClick={() => remove(i)}
            >
              Remove
            </Button>
          </fieldset>
        );
      })}
      <div className="flex flex-wrap gap-2">
        {fields.length < ASSET_CLASSES.length && (
          <Button variant="quiet" onClick={() => append({ assetClass: "stocks", min: 0, max: 1 })}>
            Bound a whole class
          </Button>
        )}
        <Button
          variant="quiet"
          onClick={() => replace(defaultClassBounds(state.form.getValues("settings.assets")))}
        >
          Use the default caps
        </Button>
      </div>
    </div>
  );
}

export function WithinClassFields({ state: { form, field } }: Props): ReactNode {
  const [isHeld, setHeld] = useState(form.getValues("settings.withinClass") !== undefined);

  function hold(held: boolean): void {
    if (held) form.setValue("settings.withinClass", { ...DEFAULT_WITHIN_CLASS });
    else form.unregister("settings.withinClass");
    setHeld(held);
  }

  return (
    <div className="space-y-3 border-t border-line pt-4">
      <Checkbox
        label="Hold each asset near its share of its class in the reference mix"
        checked={isHeld}
        onChange={({ target }) => hold(target.checked)}
      />
      {isHeld && (
        <>
          <fieldset className="grid max-w-md min-w-0 grid-cols-2 items-start gap-3">
            <legend className="sr-only">Bounds within a class</legend>
            <Input
              label="From, times that share"
              inputMode="decimal"
              {...field("settings.withinClass.min", AS_DECIMAL)}
            />
            <Input
              label="To, times that share"
              inputMode="decimal"
              {...field("settings.withinClass.max", AS_DECIMAL)}
            />
          </fieldset>
          <p className="max-w-3xl text-sm text-muted">
            This keeps a broad fund from being dropped for its near twin. In a class of more than{" "}
            {MOST_SPLIT_ASSETS} assets, each only has a cap, of {percent(LEAST_CAP, 0)} of the mix
            or more.
          </p>
        </>
      )}
    </div>
  );
}
