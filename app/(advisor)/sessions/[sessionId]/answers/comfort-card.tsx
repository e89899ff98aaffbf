import type { ReactNode } from "react";
import { CountedList } from "@/components/result/counted-list";
import { RiskScale } from "@/components/result/risk-scale";
import { Card } from "@/components/ui/layout";
import type { Finding, Recommendation } from "@/lib/advice/recommendation";
import { comfortOf } from "@/lib/presentation/comfort";
import { howItCounted } from "@/lib/presentation/counted";
import { describeGap } from "@/lib/presentation/reason";
import { comfortMarks, levelRange } from "@/lib/presentation/risk";
import { riskLevel } from "@/lib/profile/risk-level";

/** One person's comfort beside the mix, and what each kind of answer did. */
export function ComfortCard({
  recommendation,
  person,
}: {
  recommendation: Recommendation;
  person: Finding;
}): ReactNode {
  const comfort = comfortOf(person);
  const counted = howItCounted(recommendation, person, "they");
  if (!comfort && counted.length === 0) return null;
  const mix = {
    label: "This mix",
    level: riskLevel(recommendation.scenarioSet, recommendation.weights),
  };
  return (
    <Card
      title={
        comfort
          ? `They are comfortable at risk level ${levelRange(comfort)}`
          : "Their answers settle no risk level"
      }
      lead={describeGap(recommendation, person, { reader: "advisor" })}
    >
      {comfort && <RiskScale marks={[...comfortMarks("Their comfort", comfort), mix]} />}
      <CountedList counted={counted} />
    </Card>
  );
}
