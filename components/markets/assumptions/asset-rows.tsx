import type { ReactNode } from "react";
import { useController, useFieldArray } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Input, Select } from "@/components/ui/field";
import { ErrorNotice } from "@/components/ui/notice";
import { PercentInput } from "@/components/ui/percent-input";
import type { ActionForm } from "@/components/ui/use-action-form";
import type { AssumptionsFormInput } from "@/lib/inputs/assumptions";
import { ASSET_CLASS_LABELS, ASSET_CLASSES } from "@/lib/market/settings";
import { STANDARD_ASSETS, STANDARD_IDS } from "@/lib/market/standard-assets";

type State = ActionForm<AssumptionsFormInput>;

/** One choice for both the class and the standard asset, so that they cannot disagree. */
function KindSelect({ state, place }: { state: State; place: number }): ReactNode {
  const { control } = state.form;
  const at = `assumptions.assets.${place}` as const;
  const { field: assetClass } = useController({ control, name: `${at}.assetClass` });
  const { field: standard } = useController({ control, name: `${at}.standard` });
  const ids = STANDARD_IDS.filter((id) => id !== "cash");
  return (
    <Select
      label="Counts as"
      value={`${assetClass.value}/${standard.value ?? ""}`}
      onChange={({ target }) => {
        const [kind, id] = target.value.split("/");
        assetClass.onChange(kind);
        standard.onChange(id || null);
      }}
    >
      {ASSET_CLASSES.map((kind) => (
        <optgroup key={kind} label={ASSET_CLASS_LABELS[kind]}>
          {ids
            .filter((id) => STANDARD_ASSETS[id].assetClass === kind)
            .map((id) => (
              <option key={id} value={`${kind}/${id}`}>
                {STANDARD_ASSETS[id].name}
              </option>
            ))}
          <option value={`${kind}/`}>
            {kind === "other"
              ? "An alternative"
              : `Other ${ASSET_CLASS_LABELS[kind].toLowerCase()}`}
          </option>
        </optgroup>
      ))}
    </Select>
  );
}

/** A `saved` asset is known by its name here, so it is renamed in the market's settings instead. */
export function AssetRows({
  state,
  saved,
}: {
  state: State;
  saved: { name: string }[];
}): ReactNode {
  const { form } = state;
  const { control } = form;
  const { fields, append, remove } = useFieldArray({ control, name: "assumptions.assets" });
  const listError = form.formState.errors.assumptions?.assets;

  function add(): void {
    const rows = form.getValues("assumptions.correlations");
    const own = [...rows.map(() => NaN), 1];
    form.setValue("assumptions.correlations", [...rows.map((row) => [...row, NaN]), own]);
    append({ name: "", assetClass: "stocks", return: NaN, volatility: NaN });
  }

  function leaveOut(place: number): void {
    const rows = form.getValues("assumptions.correlations").toSpliced(place, 1);
    form.setValue(
      "assumptions.correlations",
      rows.map((row) => row.toSpliced(place, 1)),
    );
    remove(place);
  }

  return (
    <>
      {fields.map(({ id, name }, i) => {
        const at = `assumptions.assets.${i}` as const;
        return (
          <fieldset
            key={id}
            className="grid min-w-0 grid-cols-2 items-start gap-3 border-t border-line pt-4 lg:grid-cols-[3fr_3fr_1fr_1fr_auto]"
          >
            <legend className="sr-only">{name || "New asset"}</legend>
            <div className="col-span-2 lg:col-span-1">
              <Input
                label="Name"
                autoComplete="off"
                readOnly={saved.some((asset) => asset.name === name)}
                {...state.field(`${at}.name`)}
              />
            </div>
            <div className="col-span-2 lg:col-span-1">
              <KindSelect state={state} place={i} />
            </div>
            <PercentInput label="Return, %" control={control} name={`${at}.return`} empty={NaN} />
            <PercentInput
              label="Volatility, %"
              control={control}
              name={`${at}.volatility`}
              empty={NaN}
            />
            <Button
              variant="quiet"
              className="justify-self-start lg:mt-6.5"
              onClick={() => leaveOut(i)}
            >
              Leave out<span className="sr-only"> {name}</span>
            </Button>
          </fieldset>
        );
      })}
      <ErrorNotice message={listError?.root?.message ?? listError?.message} />
      <Button variant="secondary" onClick={add}>
        Add an asset
      </Button>
    </>
  );
}
