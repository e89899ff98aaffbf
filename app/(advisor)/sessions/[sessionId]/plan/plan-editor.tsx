"use client";

import { useState, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { FlowFields } from "@/components/plan/flow-fields";
import { GoalFields } from "@/components/plan/goal-fields";
import { AnswerCard, MixesCard, PictureCard } from "@/components/plan/plan-figures";
import { RateFields, TaxFields } from "@/components/plan/rate-fields";
import { ActionButton } from "@/components/ui/action-button";
import { Button } from "@/components/ui/button";
import { Form } from "@/components/ui/form";
import { Card, EmptyState } from "@/components/ui/layout";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { Waiting } from "@/components/ui/spinner";
import { useTrial } from "@/components/ui/use-trial";
import type { AssessedPlan, RiskPicture } from "@/lib/advice/plan";
import type { Lever } from "@/lib/planning/levers";
import { namesIn } from "@/lib/presentation/plan-dates";
import { tooBoldWarning } from "@/lib/presentation/risk-picture";
import type { BlankPlan } from "@/lib/server/advice/plans/blank-plan";
import { tryPlanAction } from "./actions";
import { usePlanForm } from "./use-plan-form";

interface PlanEditorProps {
  sessionId: string;
  recommendationId: string;
  version: number;
  isApproved: boolean;
  saved?: AssessedPlan;
  picture: RiskPicture;
  blank: BlankPlan;
}

export function PlanEditor({
  sessionId,
  recommendationId,
  version,
  isApproved,
  saved,
  picture,
  blank,
}: PlanEditorProps): ReactNode {
  const start = saved?.terms ?? blank;
  const { state, typed, isSaved, isReady, undo, remove } = usePlanForm({
    sessionId,
    version,
    saved: saved?.terms,
    start,
  });
  const { control, setValue, trigger, formState } = state.form;
  const hasErrors = formState.errors.plan !== undefined;
  // The recommendation is named so that a new mix is tried afresh.
  const trial = useTrial(tryPlanAction, typed && !isSaved ? { ...typed, recommendationId } : null);

  // The last figures stay while a field is half typed.
  const [last, setLast] = useState(saved);
  const latest = isSaved ? saved : trial.data;
  if (latest && latest !== last) setLast(latest);
  const plan = latest ?? last;
  const warning = plan && !isSaved && tooBoldWarning(plan);

  const tryLever = ({ goal, partner }: Lever): void => {
    setValue("plan.goal", goal);
    if (partner) setValue("plan.partner", partner);
  };
  const { personId, partner, goal } = useWatch({ control, name: "plan" });
  const known = [start, blank].find((each) => each.personId === personId)?.names;
  const names = namesIn({ age: start.age, names: known, partner });
  const fields = { state, names, accounts: blank.accounts };
  const addPartner = (): void => {
    setValue("plan.personId", blank.personId);
    setValue("plan.partner", blank.partner);
  };
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,2fr)_minmax(0,4fr)]">
      <Card title="The goal" lead="In today's money. Give each date as an age or a year.">
        {/* A field's error shows as soon as it is left, since the figures wait on it. It goes as soon
            as it is mended, or leaving the field would move the button from under the click. */}
        <fieldset
          disabled={!isReady}
          className="min-w-0"
          onChange={() => hasErrors && void trigger()}
          onBlur={({ target }) =>
            "value" in target && target.value !== "" && plan && void trigger()
          }
        >
          <Form
            state={state}
            submitLabel="Save the plan"
            savedLabel="Saved"
            aside={
              saved && (
                <ActionButton
                  action={remove}
                  input={null}
                  variant="quiet"
                  confirm="Remove this plan? Approvals keep their copies."
                >
                  Remove
                </ActionButton>
              )
            }
          >
            <GoalFields {...fields} year={start.year} />
            {blank.partner && !partner && goal.kind !== "purchase" && (
              <Button variant="secondary" onClick={addPartner}>
                Plan for each partner
              </Button>
            )}
            {blank.accounts.length > 1 && <TaxFields {...fields} />}
            <FlowFields state={state} />
            <RateFields {...fields} />
          </Form>
        </fieldset>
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
        {plan && <AnswerCard plan={plan} onTry={tryLever} />}
        {plan && !isSaved && (
          <Notice tone={warning ? "caution" : "neutral"}>
            {typed
              ? "This plan is not saved yet."
              : "These figures are for the last complete plan."}{" "}
            {warning}
            {warning && !isApproved && " Saving will hold the mix to that."}
            {saved && (
              <Button variant="quiet" className="ml-1 underline" onClick={undo}>
                Undo the changes
              </Button>
            )}
          </Notice>
        )}
        <PictureCard picture={plan ?? picture} />
        {plan && <MixesCard plan={plan} />}
      </div>
    </div>
  );
}
