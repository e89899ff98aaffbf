import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { ClosingKind, ClosingMix } from "@/lib/advice/closing";
import { horizon } from "@/lib/format/dates";
import { money } from "@/lib/locale/formats";
import { sharedScale } from "@/lib/presentation/answers";
import { describeBadYear } from "@/lib/presentation/bad-year";
import { CLOSING_NAMES, describeClosingMix, pictureOf } from "@/lib/presentation/closing";
import type { SurveyState } from "@/lib/presentation/survey-state";
import { OptionPicture } from "./option-picture";
import { CHOICE_CLASS, Screen } from "./screen";

interface FinishProps {
  survey: SurveyState;
  mixes?: ClosingMix[];
  onFinish: (pick?: ClosingKind) => void;
}

/** The last screen before the result, with the closing check where there is one. */
export function Finish({ survey, mixes, onFinish }: FinishProps): ReactNode {
  const { amount, currency, horizonMonths, advisorName } = survey;
  const final = `When you go on, your answers are final and go to ${advisorName}.`;
  if (!mixes) {
    return (
      <Screen title="That's everything" lead={`Thank you. ${final}`}>
        <Button className="w-full sm:w-48" onClick={() => onFinish()}>
          See my result
        </Button>
      </Screen>
    );
  }
  const scale = sharedScale(mixes.map((mix) => pictureOf(mix, horizonMonths)));
  return (
    <Screen
      title="Last one: which feels right?"
      lead={`Your pick counts toward your mix. Each shows roughly what your ${money(amount, currency)} could gain or lose over ${horizon(horizonMonths)}.`}
    >
      <div className="grid gap-3">
        {mixes.map((mix) => (
          <button
            key={mix.kind}
            type="button"
            className={CHOICE_CLASS}
            onClick={() => onFinish(mix.kind)}
          >
            <span className="mb-2 flex flex-wrap items-baseline justify-between gap-x-3">
              <span className="text-sm font-semibold text-accent">
                {CLOSING_NAMES[mix.kind]}
                {mix.model && `: ${mix.model}`}
              </span>
              <span className="text-xs text-muted">{describeClosingMix(mix)}</span>
            </span>
            <OptionPicture
              option={pictureOf(mix, horizonMonths)}
              scale={scale}
              amount={amount}
              currency={currency}
            />
            {mix.badYear !== undefined && (
              <span className="mt-2 block text-sm font-medium">
                {describeBadYear(mix.badYear, { amount, currency, horizonMonths: 12 })}
              </span>
            )}
          </button>
        ))}
      </div>
      <Button variant="secondary" className="w-full" onClick={() => onFinish()}>
        Not sure. See my result
      </Button>
      <p className="text-sm text-muted">{final}</p>
    </Screen>
  );
}
