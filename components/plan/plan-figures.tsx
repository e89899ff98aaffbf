import type { ReactNode } from "react";
import { FanChart } from "@/components/charts/fan-chart";
import { HighReturnsNotice } from "@/components/markets/defaults-offer";
import { RiskScale } from "@/components/result/risk-scale";
import { Button } from "@/components/ui/button";
import { Card, Disclosure, FinePrint } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import type { AssessedPlan, RiskPicture } from "@/lib/advice/plan";
import type { Lever } from "@/lib/planning/levers";
import { answerOf, describeLever, leversTitle, mixTable } from "@/lib/presentation/plan";
import { allowsForTax, NO_TAX_ADVICE, planBasis, planDoubts } from "@/lib/presentation/plan-basis";
import { SCALE_EXPLAINED } from "@/lib/presentation/risk";
import { AFFORD_RULE, pictureFindings, pictureMarks } from "@/lib/presentation/risk-picture";
import { Answer } from "./plan-answer";

interface PlanProps {
  plan: AssessedPlan;
  /** Puts a lever's change into the form. */
  onTry?: (lever: Lever) => void;
}

function Levers({ plan, onTry }: PlanProps): ReactNode {
  return (
    <div className="space-y-3">
      <h3 className="text-sm font-medium">{leversTitle(plan)}</h3>
      <ul className="grid gap-2 sm:auto-cols-fr sm:grid-flow-col">
        {plan.levers.map((lever) => {
          const { change, result } = describeLever(lever, plan);
          return (
            <li
              key={lever.kind}
              className="flex items-center justify-between gap-2 rounded-lg bg-accent-wash py-2.5 pr-2 pl-4 text-sm"
            >
              <p>
                <span className="block font-semibold">{change}</span> {result}
              </p>
              {onTry && (
                <Button
                  variant="quiet"
                  aria-label={`Try it: ${change}`}
                  className="shrink-0 underline"
                  onClick={() => onTry(lever)}
                >
                  Try it
                </Button>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

export function AnswerCard({ plan, onTry }: PlanProps): ReactNode {
  const answer = answerOf(plan.terms, plan.prospects[0], plan.currency);
  const doubts = planDoubts(plan).join(" ");
  return (
    <Card title="Will it be enough?">
      <Answer answer={answer} />
      {doubts && <Notice tone="caution">{doubts}</Notice>}
      {plan.highReturns && <HighReturnsNotice {...plan.highReturns} />}
      {!answer.isEnough && <Levers plan={plan} onTry={onTry} />}
      <FanChart plan={plan} />
      <FinePrint>
        {planBasis(plan)} {allowsForTax(plan.terms) && NO_TAX_ADVICE}
      </FinePrint>
    </Card>
  );
}

export function PictureCard({ picture }: { picture: RiskPicture }): ReactNode {
  return (
    <Card title="How much risk?">
      <p className="leading-relaxed">{pictureFindings(picture).join(" ")}</p>
      <RiskScale marks={pictureMarks(picture)} />
      {picture.comfortable.length === 0 && (
        <FinePrint>
          This kind of survey gives no range of comfort. A new standard survey would.
        </FinePrint>
      )}
      <Disclosure summary="How these are worked out">
        <p>{SCALE_EXPLAINED}</p>
        <p>{AFFORD_RULE}</p>
        <p>
          The goal needs the lowest level at which one of this market&apos;s efficient mixes reaches
          the chance that the plan aims for.
        </p>
      </Disclosure>
    </Card>
  );
}

export function MixesCard({ plan }: PlanProps): ReactNode {
  const [headers, ...rows] = mixTable(plan);
  if (rows.length < 2) return null;
  return (
    <Card title="Other mixes" lead="Each starts from the same amount, and meets the same futures.">
      <Table
        stacked
        caption="The plan under each mix"
        rows={rows}
        columns={headers.map((header, c) => ({
          header,
          cell: (row: string[]) => row[c],
          numeric: c > 0,
          wideOnly: c === headers.length - 1,
        }))}
      />
    </Card>
  );
}
