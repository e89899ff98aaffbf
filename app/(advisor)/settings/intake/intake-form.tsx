"use client";

import { useState, type ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Select } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { AS_NUMBER } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import { horizon } from "@/lib/format/dates";
import { CURRENCIES, HORIZONS } from "@/lib/inputs/fields";
import { intakeSettingsSchema, type IntakeSettingsInput } from "@/lib/inputs/intake";
import type { MarketSummary } from "@/lib/server/markets/list-markets";
import { switchOffIntakeLinkAction, switchOnIntakeLinkAction } from "./actions";

interface IntakeFormProps {
  terms: IntakeSettingsInput;
  markets: MarketSummary[];
  isOn: boolean;
}

export function IntakeForm({ terms, markets, isOn }: IntakeFormProps): ReactNode {
  const [saved, setSaved] = useState(false);
  const state = useActionForm({
    schema: intakeSettingsSchema,
    action: switchOnIntakeLinkAction,
    defaults: terms,
    onDone: (): void => {
      state.form.reset(state.form.getValues());
      setSaved(true);
    },
  });
  const { isDirty } = state.form.formState;
  return (
    <Form
      state={state}
      submitLabel={isOn ? "Save changes" : "Switch on"}
      variant={isOn ? "secondary" : "primary"}
      aside={
        isOn && (
          <>
            <ActionButton action={switchOffIntakeLinkAction} input={{}} variant="quiet">
              Switch off
            </ActionButton>
            <span role="status" className="text-sm text-muted">
              {saved && !isDirty && "Saved."}
            </span>
          </>
        )
      }
    >
      <Select label="Market" {...state.field("marketId")}>
        {markets.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
      <div className="grid grid-cols-2 gap-3">
        <Select label="Currency" {...state.field("currency")}>
          {CURRENCIES.map((code) => (
            <option key={code}>{code}</option>
          ))}
        </Select>
        <Select label="Horizon" {...state.field("horizonMonths", AS_NUMBER)}>
          {HORIZONS.map((months) => (
            <option key={months} value={months}>
              {horizon(months).replace("one", "1")}
            </option>
          ))}
        </Select>
      </div>
    </Form>
  );
}
