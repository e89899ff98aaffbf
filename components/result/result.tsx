import type { ReactNode } from "react";
import { AnswerCard } from "@/components/survey/answer-card";
import { Card, Disclosure, FinePrint } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { money } from "@/lib/locale/formats";
import { summariseStep } from "@/lib/presentation/answers";
import type { PlanAnswer } from "@/lib/presentation/plan";
import { caveatsOf } from "@/lib/presentation/reasons";
import type { ResultView } from "@/lib/presentation/result";
import { riskSummary } from "@/lib/presentation/risk";
import { Allocation } from "./allocation";
import { CountedList } from "./counted-list";
import { FallsCard } from "./falls-card";
import { Glance } from "./glance";
import { HistoryWarnings } from "./history-warnings";
import { OutcomeRange } from "./outcome-range";
import { RiskCard } from "./risk-card";

/** Cards a tap away. They lose their own frames inside its one. */
function Fold({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className="group/fold">
      <summary className="flex list-none items-center justify-between gap-3 px-5 py-3.5 font-medium sm:px-7 [&::-webkit-details-marker]:hidden">
        {title}
        <span
          aria-hidden
          className="size-2 shrink-0 rotate-45 border-r-2 border-b-2 border-accent transition-transform group-open/fold:-rotate-135"
        />
      </summary>
      <div className="*:rounded-b-xl *:border-0 *:pt-1">{children}</div>
    </details>
  );
}

function GoalCard({ goal }: { goal: PlanAnswer }): ReactNode {
  return (
    <Card title="Will it be enough?">
      <div className="-mt-3 space-y-2">
        <p className={`font-semibold ${goal.isEnough ? "text-accent" : "text-caution"}`}>
          {goal.verdict}.
        </p>
        <p className="leading-relaxed">
          {goal.sentence} {goal.poorCase}
          {!goal.isEnough && " Your advisor can show you what would improve the chance."}
        </p>
        <FinePrint>
          Hypothetical, and no promise. It is in today&apos;s money, and allows for inflation and
          fees.
        </FinePrint>
      </div>
    </Card>
  );
}

function RestsOn({ result: { restsOn, amount, currency } }: { result: ResultView }): ReactNode {
  if (restsOn.length === 0) return null;
  return (
    <>
      <p className="text-sm font-medium">The choices that mattered most</p>
      <ul className="space-y-2 text-sm">
        {restsOn.map((step) => (
          <li key={step.number} className="flex gap-3">
            <span className="w-18 shrink-0 font-medium">Choice {step.number}</span>
            {summariseStep(step, currency)}
          </li>
        ))}
      </ul>
      <Disclosure summary="See them as you saw them">
        {restsOn.map((step) => (
          <AnswerCard key={step.number} step={step} amount={amount} currency={currency} />
        ))}
      </Disclosure>
    </>
  );
}

/** A recommendation, in words for the client. No reason to doubt it is folded away. */
export function Result({ result, goal }: { result: ResultView; goal?: PlanAnswer }): ReactNode {
  const { investments, amount, currency, counted, concentration } = result;
  return (
    <div className="space-y-4">
      <Glance result={result} />
      {[...caveatsOf(result), ...(concentration ? [concentration] : [])].map((caveat) => (
        <Notice key={caveat} tone="caution">
          {caveat}
        </Notice>
      ))}
      <HistoryWarnings warnings={result.warnings} />
      {goal && <GoalCard goal={goal} />}
      <div className="divide-y divide-line rounded-xl border border-line bg-white">
        <Fold title="What is in it, and why">
          <Card title={`How to spread ${money(amount, currency)}`}>
            <Allocation lines={investments} currency={currency} />
            <p className="leading-relaxed">{result.why.join(" ")}</p>
          </Card>
        </Fold>
        <Fold title="How your answers counted">
          <RiskCard {...riskSummary(result.riskLevel, [result])}>
            <CountedList counted={counted} />
            <RestsOn result={result} />
          </RiskCard>
        </Fold>
        <Fold title="What could happen">
          <OutcomeRange result={result} />
          <FallsCard result={result} />
        </Fold>
      </div>
    </div>
  );
}
