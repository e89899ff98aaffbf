import { zodResolver } from "@hookform/resolvers/zod";
import { useEffect, type ReactNode } from "react";
import { useForm } from "react-hook-form";
import { FactFields } from "@/components/clients/fact-fields";
import { Button } from "@/components/ui/button";
import { clientFactsSchema, type ClientFacts } from "@/lib/advice/facts";
import type { SurveyState } from "@/lib/presentation/survey-state";
import { keepDraft, readDraft } from "./form-draft";
import { Screen } from "./screen";

interface FactsFormProps {
  survey: SurveyState;
  onRecord: ClientFacts;
  onSubmit: (changes: ClientFacts) => void;
  onBack: () => void;
}

/** It sends only what was changed, so that an old tab undoes nothing that the advisor has entered since. */
export function FactsForm({ survey, onRecord, onSubmit, onBack }: FactsFormProps): ReactNode {
  const form = useForm<ClientFacts>({
    resolver: zodResolver(clientFactsSchema),
    defaultValues: readDraft<ClientFacts>("facts") ?? onRecord,
  });
  const { errors } = form.formState;
  useEffect(
    () =>
      form.subscribe({
        formState: { values: true },
        callback: ({ values }) => keepDraft(values, "facts"),
      }),
    [form],
  );
  const before: Record<string, unknown> = onRecord;
  const submit = (typed: ClientFacts): void =>
    onSubmit(
      Object.fromEntries(
        Object.entries(typed).filter(([topic, value]) => value !== (before[topic] ?? null)),
      ),
    );
  const own = survey.isShared ? " Give your own, and half of anything that you hold together." : "";
  return (
    <Screen
      title="Your finances"
      lead={`These help ${survey.advisorName} check that the advice suits you. Round figures in ${survey.currency} will do, and you can leave any blank.${own}`}
    >
      <form
        method="post"
        noValidate
        onSubmit={form.handleSubmit(submit)}
        className="max-w-lg space-y-4"
      >
        <FactFields
          field={(topic, options) => ({
            ...form.register(topic, options),
            error: errors[topic]?.message,
          })}
        />
        <Button type="submit" className="w-full sm:w-48">
          Continue
        </Button>
      </form>
      <Button variant="quiet" className="-ml-2" onClick={onBack}>
        <span aria-hidden>←</span> Back
      </Button>
    </Screen>
  );
}
