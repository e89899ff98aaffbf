import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { horizon } from "@/lib/format/dates";
import { money } from "@/lib/locale/formats";
import { OPTION_NAMES, sharedScale } from "@/lib/presentation/answers";
import { sceneOf, wordOfProgress } from "@/lib/presentation/choice-scenes";
import type { ComparisonStep, SurveyState } from "@/lib/presentation/survey-state";
import { OptionPicture, UprightPicture } from "./option-picture";
import { CHOICE_CLASS, Screen } from "./screen";

const SIDES = ["first", "second"] as const;

const WHY_AGAIN = {
  check: "This one may look familiar. We ask one choice twice, as a check.",
  conflict:
    "One more look at this one, please. It pulled a different way from your other answers, which is very common. Keep your choice or change it.",
};

interface ComparisonProps {
  survey: SurveyState;
  step: ComparisonStep;
  onChoose: (choice: "first" | "second" | "unsure") => void;
}

export function Comparison({ survey, step, onChoose }: ComparisonProps): ReactNode {
  const { amount, currency, horizonMonths } = survey;
  const scale = sharedScale(step.options);
  const namesYears = step.options.some((option) => "years" in option);
  // The exact survey asks one choice twice as a check, so all of its choices are put alike.
  const isStandard = survey.surveyKind === "standard";
  const { title, lead, drawing } = sceneOf(
    isStandard ? step.progress.answered : 0,
    money(amount, currency),
    horizon(horizonMonths),
  );
  const Picture = drawing === "rows" ? OptionPicture : UprightPicture;
  return (
    <Screen
      kicker={wordOfProgress(step.progress)}
      title={title}
      lead={namesYears ? `${lead} It depends on how markets do, from a crash to a boom.` : lead}
    >
      {step.askedAgain && <Notice>{WHY_AGAIN[step.askedAgain]}</Notice>}
      <div className="grid gap-3 md:grid-cols-2">
        {SIDES.map((side, k) => (
          <button
            key={side}
            type="button"
            className={`flex flex-col ${CHOICE_CLASS}`}
            onClick={() => onChoose(side)}
          >
            <span className="mb-2 text-sm font-semibold text-accent">Choose {OPTION_NAMES[k]}</span>
            <span className="my-auto block w-full">
              <Picture
                option={step.options[k]}
                scale={scale}
                amount={amount}
                currency={currency}
                isRoomy={isStandard}
              />
            </span>
          </button>
        ))}
      </div>
      <Button variant="secondary" className="w-full" onClick={() => onChoose("unsure")}>
        Not sure
      </Button>
    </Screen>
  );
}
