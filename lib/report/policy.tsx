import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { linesOf } from "@/lib/presentation/branding";
import type { Policy } from "@/lib/presentation/policy";
import type { Report } from "@/lib/presentation/report";
import { Sheet } from "./sheet";
import { Letterhead, Title } from "./summary/letterhead";
import { Signatures } from "./summary/signatures";
import { Table } from "./table";
import { Section, Words } from "./text";

function Paragraphs({ title, texts }: { title: string; texts: string[] }): ReactNode {
  return (
    <Section title={title} isTight>
      {texts.map((text, k) => (
        <Words key={k}>{text}</Words>
      ))}
    </Section>
  );
}

/** Nothing in it is cut short, so long restrictions take a second page. */
export function PolicySheet({ report, policy }: { report: Report; policy: Policy }): ReactNode {
  const i = report.comparison.people.length > 1 ? "We" : "I";
  return (
    <Sheet report={report} scale={0.94} folio={(page, pages) => `Page ${page} of ${pages}`}>
      <Letterhead {...report} />
      <View style={{ marginVertical: 12 }}>
        <Title {...report} kind="Investment policy statement" />
      </View>
      <Paragraphs title="The goal" texts={policy.goal} />
      <Paragraphs title="Risk" texts={policy.risk} />
      <Section title="The target mix" isTight>
        <Table
          lead={1.5}
          headers={["Kind of investment", "Target", "Rebalancing band", "Amount"]}
          rows={policy.bands}
        />
        <Words look="small">{policy.investments}</Words>
      </Section>
      <Paragraphs title="Restrictions" texts={policy.restrictions} />
      <Paragraphs title="Review" texts={[policy.review]} />
      <Signatures report={report}>{`${i} agree to this policy.`}</Signatures>
      <View style={{ paddingTop: 8, gap: 3 }}>
        {linesOf(report.firm.disclosure).map((text, k) => (
          <Words key={k} look="fine">
            {text}
          </Words>
        ))}
      </View>
    </Sheet>
  );
}
