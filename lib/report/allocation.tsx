import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { bearableLossOf } from "@/lib/advice/afford";
import { money, percent } from "@/lib/locale/formats";
import { summariseStep } from "@/lib/presentation/answers";
import { NOT_STATED } from "@/lib/presentation/comparison";
import { describeFalls } from "@/lib/presentation/falls";
import { outcomeRange } from "@/lib/presentation/outcome-range";
import { heldLines, HYPOTHETICAL } from "@/lib/presentation/outlook";
import { caveatsOf } from "@/lib/presentation/reasons";
import { hasRiskLevels, type Report } from "@/lib/presentation/report";
import type { ResultView } from "@/lib/presentation/result";
import { riskSummary } from "@/lib/presentation/risk";
import { describeWorth, worthBasis } from "@/lib/presentation/worth";
import { AllocationBar } from "./charts";
import { MoneyBars } from "./money-bars";
import { Risk } from "./risk";
import { FITS } from "./summary/fit";
import { Table } from "./table";
import { Note, Section, Words } from "./text";

function Spread({ investments, amount, currency }: ResultView): ReactNode {
  const hasFunds = investments.some(({ fund }) => fund);
  const feeCell = (text: string): string[] => (hasFunds ? [text] : []);
  const rows = heldLines(investments).map(({ title, fund, ...line }) => ({
    colour: line.colour,
    cells: [
      fund && !title.startsWith(fund.name) ? `${title}\n${fund.name}` : title,
      ...feeCell(!fund ? "" : fund.fee === null ? NOT_STATED : percent(fund.fee, 2)),
      line.shareText,
      money(line.amount, currency),
    ],
  }));
  const whole = ["Total", ...feeCell(""), percent(1), money(amount, currency)];
  return (
    <Section title={`How to spread ${money(amount, currency)}`}>
      <AllocationBar lines={investments} />
      <Table
        lead={3}
        headers={["Investment", ...feeCell("Fee a year"), "Share", "Amount"]}
        rows={[...rows, { isStrong: true, cells: whole }]}
      />
    </Section>
  );
}

function Worth({ result, name }: { result: ResultView; name: string }): ReactNode {
  // The first page has said why there is none.
  if (result.doubt) return null;
  return (
    <Section title={`How ${result.shared ? `${name}'s` : "your"} answers rate this mix`}>
      <Words>{describeWorth(result)}</Words>
      <Words look="small">
        Worth measures how you feel about a mix. It is not money that you will be paid.
      </Words>
      {caveatsOf(result).map((caveat) => (
        <Note key={caveat}>{caveat}</Note>
      ))}
      <Words>{worthBasis(result, result.restsOn.length)}</Words>
      {result.restsOn.map((step) => (
        <View key={step.number} wrap={false} style={{ flexDirection: "row" }}>
          <Words look="strong" style={{ width: 60 }}>
            Choice {step.number}
          </Words>
          <Words style={{ flex: 1 }}>{summariseStep(step, result.currency)}</Words>
        </View>
      ))}
    </Section>
  );
}

function Outcomes(result: ResultView): ReactNode {
  const { title, rows, extremes } = outcomeRange(result);
  return (
    <View wrap={false}>
      <Section title={title}>
        <MoneyBars rows={rows} currency={result.currency} />
        <Words>{extremes}</Words>
        <Words look="small">{HYPOTHETICAL}</Words>
      </Section>
    </View>
  );
}

function Falls(result: ResultView): ReactNode {
  const falls = describeFalls(result.falls, result);
  if (!falls) return null;
  return (
    <View wrap={false}>
      <Section title={falls.title}>
        <Words>{falls.story}</Words>
        {falls.caution && <Note>{falls.caution}</Note>}
        <MoneyBars rows={falls.crises} currency={result.currency} />
        <Words look="small">{falls.basis}</Words>
      </Section>
    </View>
  );
}

export function Allocation({
  report,
  results,
}: {
  report: Report;
  results: ResultView[];
}): ReactNode {
  const { recommendation, comparison, advisorName, overrideReason, reason, concerns = [] } = report;
  const [{ investments }] = results;
  const mayBeCut = investments.length > Math.min(...FITS.map(({ lines }) => lines));
  return (
    <>
      {(mayBeCut || investments.some(({ fund }) => fund)) && <Spread {...results[0]} />}
      {results[0].warnings.length > 0 && (
        <Section title="Read these figures with care">
          {results[0].warnings.map((warning) => (
            <Note key={warning}>{warning}</Note>
          ))}
        </Section>
      )}
      {(overrideReason || reason) && (
        <Section title={`Why ${advisorName} ${overrideReason ? "chose" : "approved"} this mix`}>
          {concerns.length > 0 && <Note>{concerns.join(" ")}</Note>}
          {overrideReason && <Words>{overrideReason}</Words>}
          {reason && <Words>{reason}</Words>}
        </Section>
      )}
      {hasRiskLevels(report) && (
        <Risk
          {...riskSummary(
            results[0].riskLevel,
            results.map(({ comfort, shared }, k) => ({
              comfort,
              name: shared ? comparison.people[k] : undefined,
            })),
          )}
        />
      )}
      <Outcomes {...results[0]} />
      <Falls {...results[0]} bearableLoss={bearableLossOf(recommendation.findings.people)} />
      {results.map((result, k) => (
        <Worth key={k} result={result} name={comparison.people[k]} />
      ))}
    </>
  );
}
