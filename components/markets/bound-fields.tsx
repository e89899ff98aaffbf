import { useState, type ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Checkbox, Select } from "@/components/ui/field";
import { PercentInput } from "@/components/ui/percent-input";
import type { ActionForm } from "@/components/ui/use-action-form";
import type { MarketFormInput } from "@/lib/inputs/markets";
import { ASSET_CLASSES, DEFAULT_CASH_RATE } from "@/lib/market/settings";
import { ClassOptions } from "./asset-fields";

interface Props {
  state: ActionForm<MarketFormInput>;
}

const ROW = "grid max-w-2xl min-w-0 grid-cols-2 items-start gap-3 sm:grid-cols-[2fr_1fr_1fr_auto]";

export function CashFields({ state: { form } }: Props): ReactNode {
  const { control } = form;
  const [hasCash, setHasCash] = useState(form.getValues("settings.cash") !== undefined);

  function offerCash(offered: boolean): void {
    if (offered) form.setValue("settings.cash", { rate: DEFAULT_CASH_RATE, min: 0, max: 1 });
    else form.unregister("settings.cash");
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
    </div>
  );
}

export function ClassFields({ state }: Props): ReactNode {
  const { control } = state.form;
  const { fields, append, remove } = useFieldArray({ control, name: "settings.classBounds" });
  return (
    <div className="space-y-3 border-t border-line pt-4">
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
      {fields.length < ASSET_CLASSES.length && (
        <Button variant="quiet" onClick={() => append({ assetClass: "stocks", min: 0, max: 1 })}>
          Bound a whole class
        </Button>
      )}
    </div>
  );
}
