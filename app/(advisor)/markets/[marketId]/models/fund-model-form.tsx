"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { z } from "zod";
import { Textarea } from "@/components/ui/field";
import { FinePrint } from "@/components/ui/layout";
import { ErrorNotice } from "@/components/ui/notice";
import { useTrial } from "@/components/ui/use-trial";
import { percent } from "@/lib/locale/formats";
import { readModelText, writeModelText } from "@/lib/inputs/model-text";
import { modelFields, modelSchema, type ModelInput } from "@/lib/inputs/models";
import { total } from "@/lib/risk/vector";
import { lookUpFundsAction } from "./actions";
import { FundRow } from "./fund-row";
import { ModelForm, useModelForm, type ModelFormProps, type ModelValues } from "./model-form";

/** Whatever is wrong with the tickers or their weights is said at the box that they were typed in. */
function schemaFor(assets: string[]): z.ZodType<ModelInput, ModelValues> {
  const text = z
    .string()
    .superRefine((typed, context) => {
      const { lines, problems } = readModelText(typed, assets);
      const fault =
        problems.at(0) ??
        (lines.length === 0
          ? "Enter the model's tickers and weights."
          : modelFields.shape.funds.safeParse(lines).error?.issues[0].message);
      if (fault) context.addIssue(fault);
    })
    .optional();
  return modelSchema.extend({ text });
}

export function FundModelForm(props: ModelFormProps): ReactNode {
  const { marketId, assets, model } = props;
  const saved = (model?.funds ?? []).map(({ parts, ...fund }) => fund);
  const state = useModelForm(props, schemaFor(assets), {
    funds: saved,
    text: writeModelText(saved),
  });
  const { control, getValues, setValue } = state.form;
  const funds = useWatch({ control, name: "funds" }) ?? [];
  const asked = funds.map(({ symbol, name }) => ({ symbol, name }));
  const lookUp = useTrial(lookUpFundsAction, asked.length > 0 ? { marketId, funds: asked } : null);

  // Fees and answers belong to their ticker, wherever its line moves.
  function read(): void {
    const { text = "", funds: before = [] } = getValues();
    const rows = readModelText(text, assets).lines.map(({ symbol, name, weight }) => {
      const earlier = [...before, ...saved].find((fund) => fund.symbol === symbol);
      return { fee: null, ...earlier, symbol, name: name || earlier?.name, weight };
    });
    setValue("funds", rows);
  }

  return (
    <ModelForm {...props} state={state}>
      <Textarea
        label="Tickers and weights"
        hint="One fund a line, typed or pasted from a spreadsheet. Cash is “Cash”."
        placeholder={"VTI 40\nVXUS 20\nBND 38\nCash 2"}
        rows={6}
        spellCheck={false}
        autoCapitalize="characters"
        {...state.field("text", { onChange: read })}
      />
      {funds.length > 0 && (
        <div aria-busy={lookUp.busy} className="space-y-3">
          <ul className="divide-y divide-line border-y border-line">
            {funds.map((fund, row) => (
              <FundRow
                key={`${row} ${fund.symbol}`}
                form={state.form}
                row={row}
                symbol={fund.symbol}
                weight={fund.weight}
                assets={assets}
                found={lookUp.data?.find(({ symbol }) => symbol === fund.symbol)}
              />
            ))}
          </ul>
          <ErrorNotice message={lookUp.error} />
          <p role="status" className="text-sm font-medium">
            The weights add up to {percent(total(funds.map(({ weight }) => weight)))}.
          </p>
          <FinePrint>
            What each fund holds, and any fee shown in gray, was written down by an AI model. It is
            a starting point: check it against the fund&apos;s own facts.
          </FinePrint>
        </div>
      )}
    </ModelForm>
  );
}
