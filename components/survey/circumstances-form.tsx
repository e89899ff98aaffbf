import { zodResolver } from "@hookform/resolvers/zod";
import { useEffect, type ReactNode } from "react";
import { useForm } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Input, Select } from "@/components/ui/field";
import { AS_NUMBER } from "@/components/ui/typed-values";
import {
  BEARABLE_LOSSES,
  circumstancesSchema,
  EMERGENCY_SAVINGS,
  EXPERIENCE,
  GOALS,
  NEEDED_IN,
  type Circumstances,
} from "@/lib/advice/circumstances";
import { faultyFigure } from "@/lib/advice/goal-figures";
import { horizon, period } from "@/lib/format/dates";
import { money, month } from "@/lib/locale/formats";
import { describeBearableLoss } from "@/lib/presentation/circumstances";
import { SHARED_MIX } from "@/lib/presentation/survey-design";
import type { SurveyState } from "@/lib/presentation/survey-state";
import { keepDraft, readDraft } from "./form-draft";
import { GoalFigures } from "./goal-figures";
import { Screen } from "./screen";

const CHOICES = [
  ["goal", "What is this money for?", GOALS],
  ["neededIn", "When will you need it?", NEEDED_IN],
  ["experience", "How much have you invested before?", EXPERIENCE],
  [
    "emergencySavings",
    "How long would your other savings last in an emergency?",
    EMERGENCY_SAVINGS,
  ],
] as const;

interface CircumstancesFormProps {
  survey: SurveyState;
  earlier: Circumstances | null;
  asksForGoal?: boolean;
  onSubmit: (circumstances: Circumstances) => void;
}

/** A yearly review has no welcome, so this screen does that job too. */
function heading({ clientName, lastAnsweredAt, amount, currency, isShared }: SurveyState): {
  title: string;
  lead?: string;
} {
  if (!lastAnsweredAt) return { title: "First, a little about you" };
  return {
    title: `Welcome back, ${clientName}`,
    lead: `This review of your ${money(amount, currency)} takes about two minutes. Change anything below that is no longer true. Then come a few choices like those that you made in ${month(lastAnsweredAt)}.${isShared ? ` ${SHARED_MIX}` : ""}`,
  };
}

export function CircumstancesForm({
  survey,
  earlier,
  asksForGoal,
  onSubmit,
}: CircumstancesFormProps): ReactNode {
  const { horizonMonths } = survey;
  const form = useForm<Circumstances>({
    resolver: zodResolver(circumstancesSchema),
    defaultValues: earlier ?? undefined,
  });
  const { register, handleSubmit } = form;
  const { errors } = form.formState;

  const submit = (given: Circumstances): void => {
    const message = asksForGoal && faultyFigure(given, earlier);
    if (message) form.setError("figures.at", { message }, { shouldFocus: true });
    // Figures that are not on show cannot be mended, so only the last sitting's go along.
    else onSubmit(asksForGoal ? given : { ...given, figures: earlier?.figures });
  };

  useEffect(() => {
    const draft = readDraft();
    if (draft) form.reset(draft);
    return form.subscribe({
      formState: { values: true },
      callback: ({ values }) => keepDraft(values),
    });
  }, [form]);

  return (
    <Screen {...heading(survey)}>
      <form method="post" noValidate onSubmit={handleSubmit(submit)} className="max-w-lg space-y-4">
        <Input
          label="Your age"
          inputMode="numeric"
          autoComplete="off"
          error={errors.age?.message}
          {...register("age", AS_NUMBER)}
        />
        {CHOICES.map(([name, label, options]) => (
          <Select key={name} label={label} error={errors[name]?.message} {...register(name)}>
            <option value="">Choose…</option>
            {Object.entries(options).map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </Select>
        ))}
        <Select
          label={`What is the largest loss that you could bear over ${horizon(horizonMonths)}?`}
          hint={`Think of what you could afford without changing your plans. We keep a bad ${period(horizonMonths)} within this, though a worse one is possible.`}
          error={errors.bearableLoss?.message}
          {...register("bearableLoss", AS_NUMBER)}
        >
          <option value="">Choose…</option>
          {BEARABLE_LOSSES.map((share) => (
            <option key={share} value={share}>
              {describeBearableLoss(share, survey)}
            </option>
          ))}
        </Select>
        {asksForGoal && <GoalFigures form={form} currency={survey.currency} />}
        <Button type="submit" className="w-full sm:w-48">
          Continue
        </Button>
      </form>
    </Screen>
  );
}
