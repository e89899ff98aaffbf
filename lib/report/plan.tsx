import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { answerOf, mixTable } from "@/lib/presentation/plan";
import { planBasis, planFacts } from "@/lib/presentation/plan-basis";
import type { Report } from "@/lib/presentation/report";
import { pictureFindings, pictureMarks, tooBoldWarning } from "@/lib/presentation/risk-picture";
import { highReturnsWarning } from "@/lib/presentation/expected-returns";
import { describeRemedy } from "@/lib/presentation/summary/prospects";
import { Fan } from "./fan";
import { RiskScale } from "./risk";
import { Facts, Table } from "./table";
import { Note, Section, Words } from "./text";

export function Plan({ plan }: Report): ReactNode {
  if (!plan) return null;
  const { terms, prospects, currency } = plan;
  const answer = answerOf(terms, prospects[0], currency);
  const [headers, ...mixes] = mixTable(plan);
  const warning = tooBoldWarning(plan);
  return (
    <Section title="Your plan in full">
      <Words>
        {answer.verdict}. {answer.sentence} {answer.poorCase}
      </Words>
      {plan.highReturns && <Note>{highReturnsWarning(plan.highReturns.stocks)}</Note>}
      {!answer.isEnough && <Note>{describeRemedy(plan)}</Note>}
      <Facts facts={planFacts(plan)} />
      <Fan plan={plan} height={120} />
      {mixes.length > 1 && (
        <Table lead={1.4} headers={headers} rows={mixes.map((cells) => ({ cells }))} />
      )}
      {warning && <Note>{warning}</Note>}
      <Words>{pictureFindings(plan).join(" ")}</Words>
      <View wrap={false}>
        <RiskScale marks={pictureMarks(plan)} />
      </View>
      <Words look="small">{planBasis(plan)}</Words>
    </Section>
  );
}
