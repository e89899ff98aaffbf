"use client";

import { useMemo, useState, type ReactNode } from "react";
import { useWatch, type DefaultValues } from "react-hook-form";
import { FlowFields } from "@/components/plan/flow-fields";
import { GoalFields, RateFields, type PlanValues } from "@/components/plan/goal-fields";
import { AnswerCard, MixesCard, PictureCard } from "@/components/plan/plan-figures";
import { ActionButton } from "@/components/ui/action-button";
import { Form } from "@/components/ui/form";
import { Card, EmptyState } from "@/components/ui/layout";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { Waiting } from "@/components/ui/spinner";
import { useActionForm } from "@/components/ui/use-action-form";
import { useTrial } from "@/components/ui/use-trial";
import type { AssessedPlan, RiskPicture } from "@/lib/advice/plan";
import { planFormSchema, termsSchema } from "@/lib/inputs/plans";
import { withSumsDated, type Goal, type PlanTerms } from "@/lib/planning/terms";
import { tooBoldWarning } from "@/lib/presentation/risk-picture";
import { removePlanAction, savePlanAction, tryPlanAction } from "./actions";

interface PlanEditorProps {
  sessionId: string;
  recommendationId: string;
  version: number;
  isApproved: boolean;
  saved?: AssessedPlan;
  picture: RiskPicture;
  start: DefaultValues<PlanValues["plan"]> & { year: number };
}

function asStored(terms?: PlanTerms): string | undefined {
  return terms && JSON.stringify(termsSchema.safeParse(withSumsDated(terms)).data);
}

export function PlanEditor({
  sessionId,
  recommendationId,
  version,
  isApproved,
  saved,
  picture,
  start,
}: PlanEditorProps): ReactNode {
  const schema = useMemo(() => planFormSchema(start.year), [start.year]);
  // The version that the typing started from, whatever the page has been redrawn with since.
  const [base, setBase] = useState({ version });
  const state = useActionForm<PlanValues, { version: number }>({
    schema,
    action: (input) => savePlanAction({ ...input, ...base }),
    onDone: setBase,
    defaults: { sessionId, plan: start },
  });
  const { control, setValue, trigger, formState } = state.form;
  const hasErrors = formState.errors.plan !== undefined;
  const typed = schema.safeParse(useWatch({ control })).data;
  const isSaved = asStored(typed?.plan) === asStored(saved?.terms);
  // The recommendation is named so that a new mix is tried afresh.
  const trial = useTrial(tryPlanAction, typed && !isSaved ? { ...typed, recommendationId } : null);

  // The last figures stay while a field is half typed.
  const [last, setLast] = useState(saved);
  const latest = isSaved ? saved : trial.data;
  if (latest && latest !== last) setLast(latest);
  const plan = latest ?? last;
  const warning = plan && !isSaved && tooBoldWarning(plan);

  const tryGoal = (goal: Goal): void => setValue("plan.goal", goal);
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,2fr)_minmax(0,4fr)]">
      <Card title="The goal" lead="In today's money. Give each date as an age or a year.">
        {/* A field's error shows as soon as it is left, since the figures wait on it. It goes as soon
            as it is mended, or leaving the field would move the button from under the click. */}
        <div
          onChange={() => hasErrors && void trigger()}
          onBlur={({ target }) =>
            "value" in target && target.value !== "" && plan && void trigger()
          }
        >
          <Form
            state={{ ...state, isSaved: isSaved && saved !== undefined }}
            submitLabel="Save the plan"
            savedLabel="Saved"
            aside={
              saved && (
                <ActionButton
                  action={removePlanAction}
                  input={{ sessionId, ...base }}
                  variant="quiet"
                  confirm="Remove this plan? Approvals keep their copies."
                >
                  Remove
                </ActionButton>
              )
            }
          >
            <GoalFields state={state} />
            <FlowFields state={state} />
            <RateFields state={state} />
          </Form>
        </div>
      </Card>
      <div aria-busy={trial.busy} className="min-w-0 space-y-4">
        <ErrorNotice message={trial.error} />
        {!plan &&
          (trial.busy ? (
            <Waiting>Working it out…</Waiting>
          ) : (
            <EmptyState
              title="Will it be enough?"
              lead="Fill in the goal, and the answer appears here as you type."
            />
          ))}
        {plan && <AnswerCard plan={plan} onTry={tryGoal} />}
        {plan && !isSaved && (
          <Notice tone={warning ? "caution" : "neutral"}>
            {typed
              ? "This plan is not saved yet."
              : "These figures are for the last complete plan."}{" "}
            {warning}
            {warning && !isApproved && " Saving will hold the mix to that."}
          </Notice>
        )}
        <PictureCard picture={plan ?? picture} />
        {plan && <MixesCard plan={plan} />}
      </div>
    </div>
  );
}
