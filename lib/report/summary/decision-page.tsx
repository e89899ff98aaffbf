import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { bearableLossOf } from "@/lib/advice/afford";
import type { AssessedPlan } from "@/lib/advice/plan";
import { horizon } from "@/lib/format/dates";
import { linesOf } from "@/lib/presentation/branding";
import { describeFalls } from "@/lib/presentation/falls";
import { outcomeRange } from "@/lib/presentation/outcome-range";
import type { Report } from "@/lib/presentation/report";
import { costsOf } from "@/lib/presentation/summary/costs";
import { nextSteps } from "@/lib/presentation/summary/next-steps";
import { describeBasis, planSummary } from "@/lib/presentation/summary/prospects";
import { Fan } from "../fan";
import { useLook } from "../look";
import { MoneyBars } from "../money-bars";
import { Table } from "../table";
import { Note, Words } from "../text";
import type { PageProps } from "./advice-page";
import { Block, Columns, Space } from "./block";
import { cutShort, type Fit } from "./fit";
import { Signatures } from "./signatures";

const MOST_CRISES = 3;
const MOST_PARAGRAPHS = 6;

function Outcomes({ report, results: [result], fit }: PageProps): ReactNode {
  const { currency, horizonMonths, warnings } = result;
  const { title, rows, extremes } = outcomeRange(result);
  const bearableLoss = bearableLossOf(report.recommendation.findings.people);
  const falls = describeFalls(result.falls, { ...result, bearableLoss });
  const crises = falls?.crises ?? [];
  const worst = crises.toSorted((a, b) => a.value - b.value).slice(0, MOST_CRISES);
  const all = [...rows, ...worst];
  return (
    <Block title="What could happen">
      {rows.length === 0 && <Words>{title}.</Words>}
      <Columns>
        {rows.length > 0 && (
          <Block style={{ flex: 1, gap: 2 }}>
            <Words look="strong">Gain or loss over {horizon(horizonMonths)}</Words>
            <MoneyBars beside={all} rows={rows.filter((_, k) => k % 2 === 0)} currency={currency} />
          </Block>
        )}
        {worst.length > 0 && (
          <Block style={{ flex: 1, gap: 2 }}>
            <Words look="strong">
              In {crises.length > worst.length ? "its hardest " : ""}past crises
            </Words>
            <MoneyBars
              beside={all}
              rows={crises.filter((each) => worst.includes(each))}
              currency={currency}
            />
          </Block>
        )}
      </Columns>
      <Words>{extremes}</Words>
      {falls && <Words>At its worst, {falls.story}</Words>}
      {falls?.caution && <Note>{falls.caution}</Note>}
      {warnings.length > 0 && (
        <Note>{cutShort(warnings.join(" "), Math.min(600, fit.characters))}</Note>
      )}
    </Block>
  );
}

function Enough({ plan, fit }: { plan: AssessedPlan; fit: Fit }): ReactNode {
  const { verdict, sentences, remedy } = planSummary(plan);
  return (
    <Block title="Will it be enough?">
      <Words>
        {verdict} {sentences}
      </Words>
      {remedy && <Note>{remedy}</Note>}
      {fit.hasFan && <Fan plan={plan} height={72} />}
    </Block>
  );
}

function Costs(report: Report): ReactNode {
  const { rows, sum, note } = costsOf(report);
  return (
    <Block title="What it costs" style={{ flex: 1 }}>
      <Table
        rows={rows.map((cells, r) => ({ cells, isStrong: sum !== null && r === rows.length - 1 }))}
      />
      <Words look="small">{note}</Words>
    </Block>
  );
}

function Steps(report: Report): ReactNode {
  const { accent } = useLook();
  return (
    <Block title="What to do next" style={{ flex: 1 }}>
      {nextSteps(report).map((step, k) => (
        <View key={k} style={{ flexDirection: "row" }}>
          <Words look="strong" style={{ width: 13, color: accent }}>
            {k + 1}
          </Words>
          <Words style={{ flex: 1 }}>{step}</Words>
        </View>
      ))}
    </Block>
  );
}

function SmallPrint({ report, results, fit }: PageProps): ReactNode {
  const paragraphs = linesOf(report.firm.disclosure);
  return (
    <View style={{ marginTop: "auto", paddingTop: 8, gap: 3 }}>
      <Words look="fine">
        {cutShort(describeBasis(report, results[0]), 500 + fit.characters / 2)}
      </Words>
      {(paragraphs.length > MOST_PARAGRAPHS ? [paragraphs.join(" ")] : paragraphs).map(
        (text, k) => (
          <Words key={k} look="fine">
            {text}
          </Words>
        ),
      )}
    </View>
  );
}

export function DecisionPage(props: PageProps): ReactNode {
  const { report } = props;
  const [I, i] = report.comparison.people.length > 1 ? ["We", "we"] : ["I", "I"];
  return (
    <>
      <Outcomes {...props} />
      <Space />
      {report.plan && <Enough plan={report.plan} fit={props.fit} />}
      {report.plan && <Space />}
      <Columns>
        <Costs {...report} />
        <Steps {...report} />
      </Columns>
      <Space />
      <Signatures
        report={report}
      >{`${I} have read this, and what ${i} told you is shown correctly.`}</Signatures>
      <SmallPrint {...props} />
    </>
  );
}
