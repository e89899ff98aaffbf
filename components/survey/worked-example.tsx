import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { workedExample } from "@/lib/advice/worked-example";
import { horizon } from "@/lib/format/dates";
import { chance } from "@/lib/format/numbers";
import { money } from "@/lib/locale/formats";
import type { SurveyState } from "@/lib/presentation/survey-state";
import { SinglePicture } from "./option-picture";
import { Screen } from "./screen";

export function WorkedExample({
  survey,
  onDone,
}: {
  survey: SurveyState;
  onDone: () => void;
}): ReactNode {
  const { amount, currency, horizonMonths } = survey;
  const example = workedExample(amount);
  return (
    <Screen
      title="How to read an investment"
      lead={`Here is an example of what could happen to your ${money(amount, currency)} over ${horizon(horizonMonths)}.`}
    >
      <SinglePicture option={example} amount={amount} currency={currency} />
      <ul className="list-disc space-y-1 pl-5">
        {example.outcomes.map((outcome, k) => (
          <li key={k}>
            {chance(example.probabilities[k])} times, you {outcome < 0 ? "lose" : "gain"}{" "}
            <strong className="font-semibold">{money(Math.abs(outcome), currency)}</strong>.
          </li>
        ))}
      </ul>
      <p className="leading-relaxed text-muted">
        A longer bar is more money, and a thicker bar is more likely. Losses are striped.
      </p>
      <Button className="w-full sm:w-48" onClick={onDone}>
        Got it
      </Button>
    </Screen>
  );
}
