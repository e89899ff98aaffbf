"use client";

import type { ReactNode } from "react";
import { Input, Textarea } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Disclosure } from "@/components/ui/layout";
import { useActionForm } from "@/components/ui/use-action-form";
import {
  approvalSchema,
  nextReviewSchema,
  reasonedApprovalSchema,
  type ApprovalInput,
  type NextReviewInput,
} from "@/lib/inputs/review";
import { approveAction, setNextReviewAction } from "./actions";

interface ApproveFormProps extends ApprovalInput {
  label?: string;
  needsReason: boolean;
}

export function ApproveForm({
  label = "Approve",
  needsReason,
  ...defaults
}: ApproveFormProps): ReactNode {
  const schema = needsReason ? reasonedApprovalSchema : approvalSchema;
  const state = useActionForm<ApprovalInput, unknown>({ schema, action: approveAction, defaults });
  const words = (
    <Textarea
      label={needsReason ? "Your reason" : "Your own words"}
      hint="The client will read this in the report."
      rows={3}
      {...state.field("reason")}
    />
  );
  return (
    <Form state={state} submitLabel={label}>
      {needsReason || defaults.reason ? (
        words
      ) : (
        <Disclosure summary="Add your own words">{words}</Disclosure>
      )}
      <div className="max-w-48">
        <Input label="Next review" type="date" {...state.field("nextReviewOn")} />
      </div>
    </Form>
  );
}

export function NextReviewForm(defaults: NextReviewInput): ReactNode {
  const state = useActionForm({ schema: nextReviewSchema, action: setNextReviewAction, defaults });
  return (
    <Form state={state} submitLabel="Save date" variant="secondary">
      <Input label="New date" type="date" {...state.field("nextReviewOn")} />
    </Form>
  );
}
