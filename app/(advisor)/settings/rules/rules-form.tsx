"use client";

import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { PercentInput } from "@/components/ui/percent-input";
import { useSettingsForm } from "@/components/ui/use-settings-form";
import { adviceRulesSchema, type AdviceRules } from "@/lib/inputs/rules";
import { changeAdviceRulesAction } from "./actions";

export function RulesForm({ rules }: { rules: AdviceRules }): ReactNode {
  const state = useSettingsForm({
    schema: adviceRulesSchema,
    action: changeAdviceRulesAction,
    saved: rules,
  });
  return (
    <Form state={state} submitLabel="Save rules" savedLabel="Saved.">
      <PercentInput
        label="Smallest position (%)"
        hint="A calculated mix holds at least this much of an investment, or none of it."
        control={state.form.control}
        name="minPosition"
        empty={0}
      />
      <PercentInput
        label="Rebalancing band (%)"
        hint="In a policy statement, a kind of investment may stray this far from its target, or a quarter of the target if that is less."
        control={state.form.control}
        name="rebalancingBand"
      />
      <Checkbox label="Use only our approved models" {...state.field("modelsOnly")} />
      <Checkbox
        label="Hold the mix back from clients until an advisor has approved it"
        {...state.field("holdsMix")}
      />
      <Checkbox
        label="Ask clients for their fact-find in the survey"
        {...state.field("asksForFacts")}
      />
    </Form>
  );
}
