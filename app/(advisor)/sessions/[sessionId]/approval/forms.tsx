"use client";

import type { ReactNode } from "react";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import {
  approvalSchema,
  nextReviewSchema,
  type ApprovalInput,
  type NextReviewInput,
} from "@/lib/inputs/review";
import { approveAction, setNextReviewAction } from "./actions";

export function ApproveForm({
  label = "Approve",
  ...defaults
}: ApprovalInput & { label?: string }): ReactNode {
  const state = useActionForm({ schema: approvalSchema, action: approveAction, defaults });
  return (
    <Form state={state} submitLabel={label} isInline>
      <Input label="Next review" type="date" {...state.field("nextReviewOn")} />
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
