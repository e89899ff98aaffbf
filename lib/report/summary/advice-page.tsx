import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { LINE } from "@/lib/format/colours";
import { washOf } from "@/lib/format/contrast";
import { money, percent } from "@/lib/locale/formats";
import { heldRiskNotes } from "@/lib/presentation/held-risk";
import { hasRiskLevels, type Report } from "@/lib/presentation/report";
import type { ResultView } from "@/lib/presentation/result";
import { comfortMarks } from "@/lib/presentation/risk";
import {
  cautionsOf,
  describeFit,
  keyFigures,
  mixLines,
  toldUs,
  type KeyFigure,
  type ToldTable,
} from "@/lib/presentation/summary/advice";
import { useLook } from "../look";
import { RiskScale } from "../risk";
import { Table } from "../table";
import { Note, Words } from "../text";
import { Block, Columns, Space } from "./block";
import { cutShort, type Fit } from "./fit";
import { Letterhead, Title } from "./letterhead";
import { Ring } from "./ring";

export interface PageProps {
  report: Report;
  results: ResultView[];
  fit: Fit;
}

const LONGEST_FIGURE = 11;

function KeyFigures({ figures }: { figures: KeyFigure[] }): ReactNode {
  const { accent, scale } = useLook();
  const isLong = figures.some(({ figure }) => figure.length > LONGEST_FIGURE);
  return (
    <View style={{ flexDirection: "row", gap: 2 }}>
      {figures.map(({ label, figure, note }) => (
        <View
          key={label}
          style={{
            flex: 1,
            paddingHorizontal: 10,
            paddingVertical: 9 * scale,
            backgroundColor: washOf(accent),
          }}
        >
          <Words look="small">{label}</Words>
          <Words look={isLong ? "large" : "figure"}>{figure}</Words>
          <Words look="small">{note}</Words>
        </View>
      ))}
    </View>
  );
}

function ToldUs({ title, columns, rows }: ToldTable): ReactNode {
  return (
    <Block title={title} style={{ flex: 1 }}>
      <View>
        {[columns.map(({ header }) => header), ...rows].map((cells, r) => (
          <View
            key={r}
            style={{
              flexDirection: "row",
              gap: 8,
              paddingVertical: 2,
              borderTopWidth: r > 0 ? 0.5 : 0,
              borderColor: LINE,
            }}
          >
            {cells.map((cell, c) => (
              <Words
                key={c}
                look={r === 0 ? "small" : "plain"}
                style={{ flex: columns[c].width, lineHeight: 1.3 }}
              >
                {cell}
              </Words>
            ))}
          </View>
        ))}
      </View>
    </Block>
  );
}

function Mix({ results: [result], fit }: PageProps): ReactNode {
  const { amount, currency } = result;
  const lines = mixLines(result, fit.lines);
  const rows = lines.map((line) => ({
    colour: line.colour,
    cells: [line.title, line.shareText, money(line.amount, currency)],
  }));
  return (
    <Block title="What we recommend">
      <View style={{ flexDirection: "row", alignItems: "center", gap: 26 }}>
        <Ring lines={lines} size={104 * fit.scale} />
        <View style={{ flex: 1 }}>
          <Table
            lead={3}
            headers={["Investment", "Share", "Amount"]}
            rows={[
              ...rows,
              { isStrong: true, cells: ["Total", percent(1), money(amount, currency)] },
            ]}
          />
        </View>
      </View>
    </Block>
  );
}

function Why({ report, results, fit }: PageProps): ReactNode {
  const { advisorName, overrideReason, reason, concerns = [], comparison } = report;
  const words = [overrideReason, reason].filter(Boolean).join(" ");
  const [{ why, riskLevel, shared }] = results;
  const people = results.flatMap(({ comfort }, k) =>
    comfortMarks(shared ? comparison.people[k] : "You", comfort),
  );
  const { held } = comparison;
  const today = held ? [{ label: "What you hold today", level: held.level }] : [];
  const cautions = cautionsOf(report, results);
  const standing = describeFit(report, results);
  return (
    // An override, or a mix with a caution, is not called suitable over the client's signature.
    <Block
      title={
        overrideReason || cautions.length + concerns.length > 0
          ? "Why this mix"
          : "Why this mix suits you"
      }
    >
      <Words>{why.join(" ")}</Words>
      {words && (
        <Words>
          {advisorName}
          {overrideReason || concerns.length > 0 ? "'s reason" : " adds"}: “
          {cutShort(words, fit.characters)}”
        </Words>
      )}
      {hasRiskLevels(report) && (
        <>
          {standing.length > 0 && <Words>{standing.join(" ")}</Words>}
          <RiskScale marks={[{ label: "This mix", level: riskLevel }, ...people, ...today]} />
        </>
      )}
      {held && heldRiskNotes(held).length > 0 && (
        <Words look="small">
          {cutShort(`What you hold today: ${heldRiskNotes(held).join(" ")}`, fit.characters)}
        </Words>
      )}
      {cautions.length > 0 && <Note>{cautions.join(" ")}</Note>}
    </Block>
  );
}

export function AdvicePage(props: PageProps): ReactNode {
  const { report, results } = props;
  const told = toldUs(report);
  return (
    <>
      <Letterhead {...report} />
      <Space />
      <Title {...report} />
      <Space />
      <KeyFigures figures={keyFigures(report, results[0])} />
      {told.length > 0 && <Space />}
      <Columns>
        {told.map((table) => (
          <ToldUs key={table.title} {...table} />
        ))}
      </Columns>
      <Space />
      <Mix {...props} />
      <Space />
      <Why {...props} />
    </>
  );
}
