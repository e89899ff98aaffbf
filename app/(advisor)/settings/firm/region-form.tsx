"use client";

import type { ReactNode } from "react";
import { Select } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { AS_TEXT_OR_NULL } from "@/components/ui/typed-values";
import { useSettingsForm } from "@/components/ui/use-settings-form";
import { LOCALES, PAPERS, regionSchema, type RegionInput } from "@/lib/inputs/firm";
import { changeFirmSettingsAction } from "./actions";

export function RegionForm({ zones, ...region }: RegionInput & { zones: string[] }): ReactNode {
  const state = useSettingsForm<RegionInput>({
    schema: regionSchema,
    action: changeFirmSettingsAction,
    saved: region,
  });
  return (
    <Form state={state} submitLabel="Save region" savedLabel="Saved.">
      <Select
        label="Write dates and numbers as in"
        defaultValue={region.locale ?? ""}
        {...state.field("locale", AS_TEXT_OR_NULL)}
      >
        <option value="">No country chosen</option>
        {Object.entries(LOCALES).map(([locale, country]) => (
          <option key={locale} value={locale}>
            {country}
          </option>
        ))}
      </Select>
      <Select label="Time zone" defaultValue={region.timeZone} {...state.field("timeZone")}>
        {zones.map((zone) => (
          <option key={zone} value={zone}>
            {zone.replaceAll("_", " ")}
          </option>
        ))}
      </Select>
      <Select label="Paper" defaultValue={region.paper} {...state.field("paper")}>
        {PAPERS.map((paper) => (
          <option key={paper}>{paper}</option>
        ))}
      </Select>
    </Form>
  );
}
