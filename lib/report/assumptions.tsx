import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { Recommendation } from "@/lib/advice/recommendation";
import { day, percent } from "@/lib/locale/formats";
import { assumedRows, correlationText, type AssumedRow } from "@/lib/presentation/assumed";
import { Table } from "./table";
import { Section, Words } from "./text";

/** As many columns as fit across the page. A larger table goes on in further blocks. */
const MOST_COLUMNS = 13;

function Correlations({ rows, first }: { rows: AssumedRow[]; first: number }): ReactNode {
  const columns = [...rows.keys()].slice(first, Math.min(first + MOST_COLUMNS, rows.length - 1));
  return (
    <View wrap={rows.length > 2 * MOST_COLUMNS}>
      <Table
        lead={2}
        headers={["Correlation", ...columns.map((j) => String(j + 1))]}
        rows={[...rows.keys()].slice(first + 1).map((i) => ({
          cells: [
            String(i + 1),
            ...columns.map((j) => (j < i ? correlationText(rows[i].correlations[j]) : "")),
          ],
        }))}
      />
    </View>
  );
}

/** Every figure behind a market from assumptions. */
export function Assumptions({ scenarioSet }: Recommendation): ReactNode {
  const { assumed, currency } = scenarioSet.origin;
  if (!assumed) return null;
  const { source, asOf } = assumed.assumptions;
  const rows = assumedRows(assumed);
  const blocks = [...rows.keys()].slice(0, -1).filter((i) => i % MOST_COLUMNS === 0);
  return (
    <Section title="The assumptions">
      <Words>
        Yearly, in {currency}, before fees and inflation, and dated {day(asOf)}. Source:{" "}
        {source.replace(/\.$/, "")}. The compound return is how fast money grows over many years,
        and volatility is how far a year typically lies from the mean.
      </Words>
      <Table
        lead={2.6}
        headers={["Investment", "Compound return", "Mean return", "Volatility"]}
        rows={rows.map(({ name, compound, mean, volatility }, i) => ({
          cells: [`${i + 1}. ${name}`, percent(compound), percent(mean), percent(volatility)],
        }))}
      />
      {blocks.map((first) => (
        <Correlations key={first} rows={rows} first={first} />
      ))}
    </Section>
  );
}
