import type { ReactNode } from "react";
import { RiskScale } from "@/components/result/risk-scale";
import { Card, FinePrint } from "@/components/ui/layout";
import { comfortMarks, levelRange, SCALE_EXPLAINED } from "@/lib/presentation/risk";
import type { SurveyState, WaitingStep } from "@/lib/presentation/survey-state";
import { bandOf } from "@/lib/profile/bands";
import type { Estimate } from "@/lib/profile/summary";
import { Screen } from "./screen";

function OwnLevel({ level }: { level: Estimate }): ReactNode {
  const likely = Math.round(level.likely);
  return (
    <Card title={`Your risk level is ${likely} of 100: ${bandOf(likely).toLowerCase()}`}>
      <RiskScale marks={comfortMarks("You", level)} />
      <p className="text-sm leading-relaxed">
        No survey is exact, so think of it as {levelRange(level)}. It says how much risk you are
        comfortable with. How much to take also depends on when you need the money.
      </p>
      <FinePrint>{SCALE_EXPLAINED}</FinePrint>
    </Card>
  );
}

/** The answers are in, and the mix waits for a partner or for the advisor. */
export function WaitingScreen({
  survey: { advisorName, holdsMix },
  step: { review },
}: {
  survey: SurveyState;
  step: WaitingStep;
}): ReactNode {
  if (!review) {
    const next = holdsMix
      ? `${advisorName} will work out a mix that suits you both`
      : "this link will show the mix that suits you both";
    return (
      <Screen
        title="Thank you"
        lead={`Your answers are saved. Once your partner has answered too, ${next}.`}
      />
    );
  }
  return (
    <Screen title="Thank you" lead="Your answers are saved. There is nothing more to do for now.">
      {review.level && <OwnLevel level={review.level} />}
      <Card title="What happens next">
        <ol className="list-decimal space-y-2 pl-5 leading-relaxed">
          <li>
            {advisorName} goes through your answers
            {!review.level && ", and talks with you to settle your risk level"}.
          </li>
          <li>Once {advisorName} has approved a mix of investments for you, this link shows it.</li>
          <li>You talk it over together, and decide.</li>
        </ol>
      </Card>
    </Screen>
  );
}
