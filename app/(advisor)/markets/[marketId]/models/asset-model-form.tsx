"use client";

import type { ReactNode } from "react";
import { WeightFields } from "@/components/review/weight-fields";
import { apportion } from "@/lib/format/apportion";
import { modelSchema } from "@/lib/inputs/models";
import { ModelForm, useModelForm, type ModelFormProps } from "./model-form";

export function AssetModelForm(props: ModelFormProps): ReactNode {
  const { assets, model } = props;
  const held = assets.map(
    (name) => model?.weights.find(({ asset }) => asset === name)?.weight ?? 0,
  );
  // Funds' shares of assets are not round figures.
  const shares =
    model?.funds.length && held.some(Boolean)
      ? apportion(held, 1000).map((each) => each / 1000)
      : held;
  const weights = assets.map((asset, i) => ({ asset, weight: shares[i] }));
  const state = useModelForm(props, modelSchema, { weights });
  return (
    <ModelForm {...props} state={state}>
      <WeightFields control={state.form.control} />
    </ModelForm>
  );
}
