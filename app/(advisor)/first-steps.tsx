import Link from "next/link";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { count } from "@/lib/locale/formats";
import { usualMarketId } from "@/lib/server/markets/built-in";
import { getMarket } from "@/lib/server/markets/get-market";
import { listModels } from "@/lib/server/markets/models/models";
import type { Actor } from "@/lib/server/platform/actor";

/** What makes a first proposal the firm's own. A client can be advised without any of it. */
export async function FirstSteps({ actor }: { actor: Actor }): Promise<ReactNode> {
  const marketId = await usualMarketId(actor.firmId);
  const [{ name, settings }, models] = await Promise.all([
    getMarket(actor, { marketId }),
    listModels(actor, { marketId }),
  ]);
  const steps = [
    {
      href: `/markets/${marketId}/models`,
      title: "Add your models",
      words: "Type or paste their tickers and weights.",
      done: models.length > 0 && count(models.length, "model"),
    },
    {
      href: `/markets/${marketId}/funds`,
      title: "Check the funds you buy",
      words: "A personal mix names one fund for each asset, with its fee.",
      done: settings.assets.some(({ fund }) => fund && !fund.isSuggested) && "Checked",
    },
    {
      href: "/settings/firm",
      title: "Add your logo and fee",
      words: "Both go on the report that the client signs.",
      done: false,
    },
  ];
  return (
    <Card
      title="Make it your own"
      lead={
        <>
          None of this is needed to start, and nor is any file: advice rests on{" "}
          <Link href={`/markets/${marketId}`} className="link">
            {name}
          </Link>
          , whose expected returns you can change.
        </>
      }
    >
      <ul className="grid gap-5 text-sm sm:grid-cols-3">
        {steps.map(({ href, title, words, done }) => (
          <li key={href} className="space-y-1">
            <Link href={href} className="link font-medium">
              {title}
            </Link>{" "}
            {done && <Badge tone="good">{done}</Badge>}
            <p className="mt-1 text-muted">{words}</p>
          </li>
        ))}
      </ul>
    </Card>
  );
}
