import type { ReactNode } from "react";
import { useFieldArray, useWatch } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Input, Select } from "@/components/ui/field";
import { ErrorNotice } from "@/components/ui/notice";
import { PercentInput } from "@/components/ui/percent-input";
import type { ActionForm } from "@/components/ui/use-action-form";
import type { MarketFormInput } from "@/lib/inputs/markets";
import { ASSET_CLASS_LABELS, defaultSettings } from "@/lib/market/settings";

export function ClassOptions(): ReactNode {
  return Object.entries(ASSET_CLASS_LABELS).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

interface AssetFieldsProps {
  state: ActionForm<MarketFormInput>;
  /** Every asset of the history, used or not. */
  columns: string[];
}

export function AssetFields({ state, columns }: AssetFieldsProps): ReactNode {
  const { control } = state.form;
  const { fields, append, remove } = useFieldArray({ control, name: "settings.assets" });
  const source = useWatch({ control, name: "settings.expectedReturns.source" });
  const used = new Set(fields.map(({ column }) => column));
  const unused = columns.filter((column) => !used.has(column));
  return (
    <>
      {fields.map(({ id, column }, i) => {
        const at = `settings.assets.${i}` as const;
        return (
          <fieldset
            key={id}
            className="grid min-w-0 grid-cols-2 items-start gap-3 border-t border-line pt-4 sm:grid-cols-4 lg:grid-cols-[3fr_2fr_1fr_1.4fr_1fr_1fr_auto]"
          >
            <legend className="sr-only">{column}</legend>
            <div className="col-span-2 lg:col-span-1">
              <Input label="Name" autoComplete="off" {...state.field(`${at}.name`)} />
            </div>
            <div className="col-span-2 lg:col-span-1">
              <Select
                label="Class"
                {...state.field(`${at}.assetClass`, {
                  // It is no longer the standard asset that its name told.
                  onChange: () => state.form.setValue(`${at}.standard`, undefined),
                })}
              >
                <ClassOptions />
              </Select>
            </div>
            <PercentInput label="Fee, %" control={control} name={`${at}.fee`} empty={0} />
            <PercentInput
              label="Expected, %"
              placeholder={source === "implied" ? "Default" : "As past"}
              control={control}
              name={`${at}.expectedReturn`}
            />
            <PercentInput label="Least, %" control={control} name={`${at}.min`} empty={0} />
            <PercentInput label="Most, %" control={control} name={`${at}.max`} empty={1} />
            <Button
              variant="quiet"
              className="justify-self-start lg:mt-6.5"
              onClick={() => remove(i)}
            >
              Leave out<span className="sr-only"> {column}</span>
            </Button>
          </fieldset>
        );
      })}
      {fields.length === 0 && <ErrorNotice message="Pick at least one asset." />}
      {unused.length > 0 && (
        <div className="flex flex-wrap items-center gap-2 border-t border-line pt-4 text-sm">
          <span className="text-muted">Left out:</span>
          {unused.map((column) => (
            <Button
              key={column}
              variant="secondary"
              onClick={() => append(defaultSettings({ assets: [column] }).assets)}
            >
              Use {column}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
