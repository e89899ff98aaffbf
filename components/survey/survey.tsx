"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Spinner } from "@/components/ui/spinner";
import { outOf } from "@/lib/presentation/survey-design";
import type { ComparisonStep, SurveyState } from "@/lib/presentation/survey-state";
import { CurrentScreen } from "./current-screen";
import { Settling } from "./settling";
import { useSurvey, type Saving } from "./use-survey";

/** The bar runs to the most that can be asked. A notch marks where the survey may first stop. */
function Progress({ answered, total, least = total }: ComparisonStep["progress"]): ReactNode {
  return (
    <div
      role="progressbar"
      aria-label="Choices made"
      aria-valuenow={answered}
      aria-valuemax={total}
      className="relative h-1.5 rounded-full bg-line"
    >
      <div
        className="h-full rounded-full bg-accent transition-[width]"
        style={{ width: `${(100 * answered) / total}%` }}
      />
      {least < total && (
        <div
          className="absolute inset-y-0 w-1 bg-paper"
          style={{ left: `${(100 * least) / total}%` }}
        />
      )}
    </div>
  );
}

function SavingNotice({ saving }: { saving: Saving }): ReactNode {
  switch (saving.state) {
    case "unsaved":
      return (
        <Notice tone="caution">
          <strong className="font-semibold">Not saved yet.</strong> Keep this page open, and we will
          keep trying.
        </Notice>
      );
    case "moved-on":
      return (
        <Notice>
          This survey had moved on, perhaps in another tab, so that tap did not count. Here is where
          it stands.
        </Notice>
      );
    case "failed":
      return <Notice tone="error">{saving.message}</Notice>;
    default:
      return null;
  }
}

interface SurveyProps {
  token: string;
  initial: SurveyState;
  /** The firm's logo or name. */
  mark: ReactNode;
  footer: ReactNode;
}

export function Survey({ token, initial, mark, footer }: SurveyProps): ReactNode {
  const { survey, saving, send } = useSurvey(token, initial);
  const { step } = survey;
  const busy = saving.state === "saving" || saving.state === "unsaved";
  return (
    <div className="mx-auto max-w-3xl px-4 pb-8 sm:pt-8">
      <header className="mb-4 sm:mb-8">
        <div className="flex min-h-13 items-center justify-between gap-4 text-sm">
          {mark}
          <p className="flex shrink-0 items-center gap-2 text-muted tabular-nums">
            {busy && <Spinner />}
            {step.kind === "comparison" &&
              `Choice ${step.progress.answered + 1} of ${outOf(step.progress.answered + 1, step.progress)}`}
          </p>
        </div>
        {step.kind === "comparison" ? (
          <Progress {...step.progress} />
        ) : (
          <hr className="border-line" />
        )}
      </header>
      <main>
        <div aria-live="polite" className="sticky top-2 z-10 *:mb-4">
          <SavingNotice saving={saving} />
        </div>
        <div aria-busy={busy} className={busy ? "opacity-60 transition-opacity delay-150" : ""}>
          <CurrentScreen key={survey.revision} survey={survey} send={send} />
          {survey.canGoBack && (
            <Settling key={`back-${survey.revision}`}>
              <Button
                variant="quiet"
                className="mt-2 -ml-2 touch-manipulation"
                onClick={({ detail }) => detail <= 1 && send({ type: "back" })}
              >
                <span aria-hidden>←</span> Back
              </Button>
            </Settling>
          )}
        </div>
      </main>
      {footer}
    </div>
  );
}
