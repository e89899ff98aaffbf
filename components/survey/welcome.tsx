import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { horizon } from "@/lib/format/dates";
import { money } from "@/lib/locale/formats";
import { choicesAhead, minutesFor, SHARED_MIX } from "@/lib/presentation/survey-design";
import type { SurveyState } from "@/lib/presentation/survey-state";
import { Screen } from "./screen";

export function Welcome({
  survey,
  onStart,
}: {
  survey: SurveyState;
  onStart: () => void;
}): ReactNode {
  const { clientName, advisorName, amount, currency, horizonMonths, surveyKind, length } = survey;
  const points = [
    ...(survey.isShared ? [["One mix for the two of you", SHARED_MIX]] : []),
    [
      `About ${minutesFor(surveyKind, length)} minutes`,
      `A few questions about you, then ${choicesAhead(surveyKind, survey)} choices between two investments.`,
    ],
    [
      "No right answers",
      `Each choice shows what your ${money(amount, currency)} could gain or lose over ${horizon(horizonMonths)}. Pick the one that you would really rather have.`,
    ],
    [
      "Nothing is invested yet",
      survey.holdsMix
        ? `You will see your risk level, and ${advisorName} will then propose a mix of investments that fits it.`
        : `You will see a mix of investments that fits your answers, and ${advisorName} will review it with you.`,
    ],
  ];
  return (
    <Screen
      title={`Welcome, ${clientName}`}
      lead="Let's find the mix of investments that suits the way you feel about risk."
    >
      <dl className="divide-y divide-line rounded-xl border border-line bg-white px-5">
        {points.map(([title, text]) => (
          <div key={title} className="py-4">
            <dt className="font-medium">{title}</dt>
            <dd className="mt-1 text-sm leading-relaxed text-muted normal-nums">{text}</dd>
          </div>
        ))}
      </dl>
      <Button className="w-full sm:w-48" onClick={onStart}>
        Start
      </Button>
      <p className="text-sm text-muted">
        Each answer is saved as you go. You can stop, and come back with the same link.
      </p>
    </Screen>
  );
}
