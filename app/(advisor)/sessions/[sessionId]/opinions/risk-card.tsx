import type { ReactNode } from "react";
import { DistributionChart } from "@/components/charts/distribution-chart";
import { AllocationBar } from "@/components/result/allocation";
import { Card } from "@/components/ui/layout";
import { Table } from "@/components/ui/table";
import { allocationLines } from "@/lib/advice/allocation";
import { gain, money } from "@/lib/locale/formats";
import type { Market } from "@/lib/portfolio/market";
import { measureRows, type MeasureRow } from "@/lib/presentation/measure-rows";
import { describeDominance, phraseFor, type Placed } from "@/lib/presentation/opinions";
import { quantile, toDistribution } from "@/lib/risk/distribution";
import { dominance } from "@/lib/risk/dominance";
import { measure } from "@/lib/risk/measures";

const LEVELS = Array.from({ length: 101 }, (_, k) => k / 100);

interface RiskCardProps {
  market: Market;
  mixes: [Placed, Placed];
  amount: number;
  currency: string;
  level: number;
}

export function RiskCard({ market, mixes, amount, currency, level }: RiskCardProps): ReactNode {
  const distributions = mixes.map(({ returns }) => toDistribution(returns, market.probabilities));
  const measured = mixes.map(({ returns }) => {
    const outcomes = returns.map((value) => amount * value);
    return measureRows(measure({ outcomes, level }), level);
  });
  const verdict = dominance(distributions[0], distributions[1]);
  return (
    <Card title="Risk, measured several ways">
      <DistributionChart
        title={describeDominance(verdict, phraseFor(mixes[0]), phraseFor(mixes[1]))}
        currency={currency}
        levels={LEVELS}
        mixes={mixes.map(({ name }, k) => ({
          name,
          quantiles: LEVELS.map((each) => amount * quantile(distributions[k], each)),
        }))}
      />
      <Table
        stacked
        caption="Risk measures"
        rows={measured[0]}
        columns={[
          {
            header: "Measure",
            cell: ({ name, explanation }) => (
              <>
                <span className="block font-medium">{name}</span>
                <span className="block min-w-36 text-xs text-muted">{explanation}</span>
              </>
            ),
          },
          ...mixes.map(({ name, weights }, k) => ({
            numeric: true,
            header: (
              <div className="ml-auto max-w-32 space-y-1.5 text-ink">
                <div>{name}</div>
                <AllocationBar lines={allocationLines(market.assets, weights, amount)} thin />
              </div>
            ),
            cell: ({ isDistance }: MeasureRow, row: number) =>
              (isDistance ? money : gain)(measured[k][row].value, currency),
          })),
        ]}
      />
    </Card>
  );
}
