import type { ReactNode } from "react";
import { Card, FinePrint } from "@/components/ui/layout";
import { SCALE_EXPLAINED, type RiskSummary } from "@/lib/presentation/risk";
import { RiskScale } from "./risk-scale";

export function RiskCard({
  title,
  marks,
  sentences,
  children,
}: RiskSummary & { children?: ReactNode }): ReactNode {
  return (
    <Card title={title}>
      <RiskScale marks={marks} />
      {sentences.map((sentence) => (
        <p key={sentence} className="text-sm leading-relaxed">
          {sentence}
        </p>
      ))}
      {children}
      <FinePrint>{SCALE_EXPLAINED}</FinePrint>
    </Card>
  );
}
