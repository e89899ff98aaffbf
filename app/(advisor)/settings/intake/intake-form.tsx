"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CurrencyNotice } from "@/components/session/currency-notice";
import { CurrencySelect, HorizonSelect, MarketSelect } from "@/components/session/term-selects";
import { ActionButton } from "@/components/ui/action-button";
import { Form } from "@/components/ui/form";
import { AS_NUMBER } from "@/components/ui/typed-values";
import { useSettingsForm } from "@/components/ui/use-settings-form";
import { sessionTermsSchema, type SessionTerms } from "@/lib/inputs/sessions";
import type { MarketSummary } from "@/lib/server/markets/list-markets";
import { switchOffIntakeLinkAction, switchOnIntakeLinkAction } from "./actions";

interface IntakeFormProps {
  terms: SessionTerms;
  markets: MarketSummary[];
  isOn: boolean;
}

export function IntakeForm({ terms, markets, isOn }: IntakeFormProps): ReactNode {
  const state = useSettingsForm({
    schema: sessionTermsSchema,
    action: (input) =>
      switchOnIntakeLinkAction({ ...input, before: { ...input.before, enabled: isOn } }),
    saved: terms,
  });
  const typed = useWatch({ control: state.form.control });
  return (
    <Form
      state={state}
      submitLabel={isOn ? "Save changes" : "Switch on"}
      variant={isOn ? "secondary" : "primary"}
      savedLabel={isOn ? "Saved." : undefined}
      aside={
        isOn && (
          <ActionButton action={switchOffIntakeLinkAction} input={{}} variant="quiet">
            Switch off
          </ActionButton>
        )
      }
    >
      <MarketSelect markets={markets} {...state.field("marketId")} />
      <div className="grid grid-cols-2 gap-3">
        <CurrencySelect {...state.field("currency")} />
        <HorizonSelect {...state.field("horizonMonths", AS_NUMBER)} />
      </div>
      <CurrencyNotice markets={markets} typed={typed} />
    </Form>
  );
}
