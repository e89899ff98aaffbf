"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Input, Textarea } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { PercentInput } from "@/components/ui/percent-input";
import { AS_TEXT_OR_NULL } from "@/components/ui/typed-values";
import { useSettingsForm } from "@/components/ui/use-settings-form";
import { ACCENT } from "@/lib/format/colours";
import { brandingSchema, type BrandingInput } from "@/lib/inputs/firm";
import { changeFirmSettingsAction } from "./actions";

export function BrandingForm(branding: BrandingInput): ReactNode {
  const state = useSettingsForm<BrandingInput>({
    schema: brandingSchema,
    action: changeFirmSettingsAction,
    saved: branding,
  });
  const { control, setValue } = state.form;
  const colour = useWatch({ control, name: "colour" }) ?? "";
  return (
    <Form state={state} submitLabel="Save details" savedLabel="Saved.">
      <div className="grid grid-cols-[1fr_auto] items-start gap-3">
        <Input
          label="Colour"
          placeholder={ACCENT}
          autoComplete="off"
          hint="For headings and buttons. It must be dark enough to read."
          {...state.field("colour", AS_TEXT_OR_NULL)}
        />
        <input
          type="color"
          aria-label="Pick from a palette"
          className="mt-6.5 size-11 cursor-pointer"
          value={/^#[\da-f]{6}$/i.test(colour) ? colour : ACCENT}
          onChange={({ target }) => setValue("colour", target.value, { shouldValidate: true })}
        />
      </div>
      <Textarea
        label="Contact details"
        hint="Up to four lines, such as your address, telephone and website."
        {...state.field("contact")}
      />
      <Textarea
        label="Disclosure"
        rows={6}
        hint="Your own regulatory wording. It is always shown in full."
        {...state.field("disclosure")}
      />
      <PercentInput
        label="Your usual fee (% a year)"
        hint="The report shows it in money. New plans start from it, and a plan's own fee comes first."
        control={control}
        name="adviceFee"
        empty={null}
      />
    </Form>
  );
}
