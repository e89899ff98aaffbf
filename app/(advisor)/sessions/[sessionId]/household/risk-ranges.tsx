import type { ReactNode } from "react";
import { Facts } from "@/components/ui/layout";
import { Table } from "@/components/ui/table";
import type { Settlement } from "@/lib/advice/recommendation";
import { gain, percent } from "@/lib/locale/formats";

interface RiskRangesProps {
  settlement: Settlement;
  names: string[];
  currency: string;
}

export function RiskRanges({
  settlement: { criteria, band },
  names,
  currency,
}: RiskRangesProps): ReactNode {
  const figure = (risk: number): string => gain(-risk, currency);
  const level = percent(band.level, 0);
  return (
    <>
      <p>
        The compromise is Maggis and La Torre&apos;s goal programme. It makes the partners&apos;
        weighted satisfaction as high as it can be, and no other mix is better for both. The table
        gives certainty equivalents: the sure gain that each partner would find as welcome as a mix.
      </p>
      <Table
        stacked
        caption="Each partner's certainty equivalents"
        rows={criteria}
        columns={[
          { header: "Partner", cell: (_, k) => names[k] },
          { header: "At the other's mix", numeric: true, cell: ({ range }) => figure(range.worst) },
          { header: "At the compromise", numeric: true, cell: ({ risk }) => figure(risk) },
          { header: "At their own", numeric: true, cell: ({ range }) => figure(range.best) },
          {
            header: "Satisfaction",
            numeric: true,
            wideOnly: true,
            cell: (row) => percent(row.satisfaction, 0),
          },
        ]}
      />
      <Facts
        facts={[
          [`The compromise's value at risk, at ${level}`, figure(band.valueAtRisk)],
          ["Each holding's own value at risk, added up", figure(band.sumOfParts)],
          ["Each holding's own worst scenario, added up", figure(band.worstCase)],
        ]}
      />
    </>
  );
}
