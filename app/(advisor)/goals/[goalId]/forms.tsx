"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { PurposeFields, TermFields } from "@/components/goals/money-fields";
import { CurrencyNotice } from "@/components/session/currency-notice";
import { HorizonSelect, MarketSelect } from "@/components/session/term-selects";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Disclosure } from "@/components/ui/layout";
import { AS_MONEY, AS_NUMBER } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import {
  fromProfileSchema,
  renameGoalSchema,
  yearlyReviewSchema,
  type FromProfileInput,
  type RenameGoalInput,
  type YearlyReviewInput,
} from "@/lib/inputs/goals";
import type { MarketSummary } from "@/lib/server/markets/list-markets";
import { openFromProfileAction, renameGoalAction, startYearlyReviewAction } from "../actions";

export function YearlyReviewForm({
  defaults,
  amountHint,
  currency,
  markets,
}: {
  defaults: YearlyReviewInput;
  amountHint: string;
  currency?: string;
  markets: MarketSummary[];
}): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: yearlyReviewSchema,
    action: startYearlyReviewAction,
    defaults,
    onDone: ({ sessionId }) => router.push(`/sessions/${sessionId}`),
  });
  const marketId = useWatch({ control: state.form.control, name: "marketId" });
  return (
    <Form state={state} submitLabel="Start the yearly review">
      <Input
        label="Amount today"
        inputMode="numeric"
        autoComplete="off"
        hint={amountHint}
        {...state.field("amount", AS_MONEY)}
      />
      <Disclosure summary="Change the horizon or the market">
        <HorizonSelect {...state.field("horizonMonths", AS_NUMBER)} />
        <MarketSelect markets={markets} {...state.field("marketId")} />
      </Disclosure>
      <CurrencyNotice markets={markets} typed={{ marketId, currency }} />
    </Form>
  );
}

export function FromProfileForm({
  defaults,
  markets,
}: {
  defaults: Partial<FromProfileInput>;
  markets: MarketSummary[];
}): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: fromProfileSchema,
    action: openFromProfileAction,
    defaults,
    onDone: ({ sessionId }) => router.push(`/sessions/${sessionId}`),
  });
  const typed = useWatch({ control: state.form.control });
  return (
    <Form state={state} submitLabel="Work out the mix">
      <TermFields field={state.field} markets={markets} typed={typed} />
      <PurposeFields field={state.field} typed={typed} />
    </Form>
  );
}

export function RenameForm({ goal }: { goal: RenameGoalInput }): ReactNode {
  const state = useActionForm({
    schema: renameGoalSchema,
    action: renameGoalAction,
    defaults: goal,
  });
  return (
    <Form state={state} submitLabel="Rename" savedLabel="Renamed" variant="secondary">
      <Input label="Name" autoComplete="off" {...state.field("name")} />
    </Form>
  );
}
