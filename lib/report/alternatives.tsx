import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { Comparison } from "@/lib/advice/comparison";
import { percent } from "@/lib/locale/formats";
import {
  comparisonRows,
  heldAssets,
  verdicts,
  worthExplained,
} from "@/lib/presentation/comparison";
import { heldRiskNotes } from "@/lib/presentation/held-risk";
import { HYPOTHETICAL } from "@/lib/presentation/outlook";
import type { Report } from "@/lib/presentation/report";
import { Table } from "./table";
import { Note, Section, Words } from "./text";

/** About how many characters of figures fit across the page. */
const WIDTH = 58;

/** As many mixes a table as fit, each table with the recommendation first. */
function pagesOf(comparison: Comparison): Comparison[] {
  const [recommended, ...others] = comparison.appraisals;
  const widths = comparisonRows(comparison).flatMap(({ cells }) =>
    cells.map(({ length }) => length),
  );
  const fit = Math.max(1, Math.floor(WIDTH / Math.max(11, ...widths)) - 1);
  return Array.from({ length: Math.max(1, Math.ceil(others.length / fit)) }, (_, k) => ({
    ...comparison,
    appraisals: [recommended, ...others.slice(k * fit, (k + 1) * fit)],
  }));
}

/** More rows than this may not fit on one page. */
const MOST_ROWS_KEPT_TOGETHER = 24;

function SideBySide({
  comparison,
  isReissue,
}: {
  comparison: Comparison;
  isReissue: boolean;
}): ReactNode {
  const rows = [
    ...heldAssets(comparison).map(({ line, shares }) => ({
      colour: line.colour,
      cells: [line.asset, ...shares.map((share) => percent(share))],
    })),
    ...comparisonRows(comparison, isReissue).map(({ label, cells }) => ({
      cells: [label, ...cells],
    })),
  ];
  return (
    <View wrap={rows.length > MOST_ROWS_KEPT_TOGETHER}>
      <Table headers={["", ...comparison.appraisals.map(({ name }) => name)]} rows={rows} />
    </View>
  );
}

export function Alternatives({ comparison, reissuedAt }: Report): ReactNode {
  const { appraisals, held } = comparison;
  return (
    <Section title="The alternatives considered">
      {appraisals.length === 1 && (
        <Words>
          Every mix within the limits was considered. No current holdings or model portfolios were
          on record to set beside this one.
        </Words>
      )}
      {verdicts(comparison).map((verdict) => (
        <Words key={verdict}>{verdict}</Words>
      ))}
      {appraisals[0].broken.map((sentence) => (
        <Note key={sentence}>{`The recommended mix is outside a limit. ${sentence}`}</Note>
      ))}
      {pagesOf(comparison).map((page, k) => (
        <SideBySide key={k} comparison={page} isReissue={Boolean(reissuedAt)} />
      ))}
      {held && heldRiskNotes(held).map((note) => <Words key={note}>{note}</Words>)}
      <Words look="small">
        {worthExplained(comparison)} The dated rows are hard times in past markets. {HYPOTHETICAL}
      </Words>
    </Section>
  );
}
