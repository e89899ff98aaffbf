import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FrontierChart, FrontierWeightsChart } from "@/components/charts/frontier-charts";
import { PessimismChart } from "@/components/charts/pessimism-chart";
import { Card, FinePrint } from "@/components/ui/layout";
import { period } from "@/lib/format/dates";
import { opinionsSchema } from "@/lib/inputs/review";
import { describePessimism, keyOf } from "@/lib/presentation/opinions";
import { HYPOTHETICAL } from "@/lib/presentation/outlook";
import { namesIn } from "@/lib/server/advice/review/find-reviewed";
import { getOpinions } from "@/lib/server/advice/review/opinions";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { CurrencyWarning } from "../currency-warning";
import { loadRecommended } from "../load-session";
import { OpinionFilters } from "./opinion-filters";
import { RiskCard } from "./risk-card";

export const metadata: Metadata = { title: "Second opinions" };

export default async function OpinionsPage({
  params,
  searchParams,
}: PageProps): Promise<ReactNode> {
  const detail = await loadRecommended(params);
  const input = opinionsSchema.parse(await searchParams);
  const { opinions, recommended, others } = await getOpinions(
    await requireAdvisor(),
    detail,
    input,
  );
  const { id, amount, currency, horizonMonths } = detail.session;
  const { market } = detail.scenarioSet;
  const other = others.find((each) => keyOf(each) === input.against) ?? others[0];
  const marked = others.filter((each) => each === other || each.kind === "holdings");
  const shared = { amount, currency, level: input.level };
  return (
    <div className="space-y-4">
      <CurrencyWarning detail={detail} />
      <OpinionFilters sessionId={id} level={input.level} others={others} against={other} />
      <Card
        title="What other methods would choose"
        lead="These methods ignore the client's answers, and keep the same limits. One keeps the bad loss as small as it can for each average (Bassett, Koenker and Kordas), and the other the swing (mean–variance)."
      >
        <div className="grid gap-8 lg:grid-cols-2">
          <FrontierChart {...shared} opinions={opinions} marked={[recommended, ...marked]} />
          <FrontierWeightsChart {...shared} opinions={opinions} assets={market.assets} />
        </div>
      </Card>
      <RiskCard {...shared} market={market} mixes={[recommended, other]} />
      <Card
        title="How much the worst outcomes count"
        lead="The further the curve bows above the dashed line, the more the bad years weigh with them."
      >
        <div className="grid gap-8 lg:grid-cols-2">
          {namesIn(detail).map((name, k) => (
            <PessimismChart
              key={k}
              name={name}
              title={describePessimism(opinions.pessimism[k], period(horizonMonths))}
              pessimism={opinions.pessimism[k]}
            />
          ))}
        </div>
      </Card>
      <FinePrint>{HYPOTHETICAL}</FinePrint>
    </div>
  );
}
