import type { Metadata } from "next";
import type { ReactNode } from "react";
import Link from "next/link";
import { Card, EmptyState } from "@/components/ui/layout";
import { getAdviceRules } from "@/lib/server/firm/advice-rules";
import { listModels } from "@/lib/server/markets/models/models";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { loadMarket } from "../load-market";
import { AssetModelForm } from "./asset-model-form";
import { FundModelForm } from "./fund-model-form";
import { ModelEntry } from "./model-entry";

export const metadata: Metadata = { title: "Model portfolios" };

/** `?edit=ID` opens a model in the form, and `?assets` adds one by asset. */
export default async function ModelsPage({ params, searchParams }: PageProps): Promise<ReactNode> {
  const { id: marketId, assets } = await loadMarket(params);
  const actor = await requireAdvisor();
  const [models, { modelsOnly }, query] = await Promise.all([
    listModels(actor, { marketId }),
    getAdviceRules(actor),
    searchParams,
  ]);
  const here = `/markets/${marketId}/models`;
  const model = models.find(({ id }) => id === query.edit);
  const isByAsset = "assets" in query || (model?.funds.length === 0 && !("tickers" in query));
  const ModelForm = isByAsset ? AssetModelForm : FundModelForm;
  const otherWay = `${here}?${model ? `edit=${model.id}&` : ""}${isByAsset ? "tickers" : "assets"}`;
  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <Card
        title={model ? `Edit ${model.name}` : "Add a model"}
        lead={model && "Clients who have this model keep the mix that they were given."}
        actions={
          <Link href={otherWay} className="link text-sm">
            {isByAsset ? "Type tickers instead" : "Enter it by asset instead"}
          </Link>
        }
      >
        <ModelForm key={model?.id} marketId={marketId} assets={assets} model={model} />
      </Card>
      <Card
        title="Your firm's models"
        lead={
          models.length > 0 && (
            <>
              {modelsOnly
                ? "Each client gets the one that suits them best. "
                : "Each client gets a personal mix, and you can swap it for the model that suits them best. "}
              <Link href="/settings/rules" className="link">
                {modelsOnly ? "Change that" : "Use only models"}
              </Link>
            </>
          )
        }
      >
        {models.length > 0 ? (
          <ul className="divide-y divide-line text-sm">
            {models.map((each) => (
              <ModelEntry
                key={each.id}
                model={each}
                assets={assets}
                editHref={`${here}?edit=${each.id}`}
              />
            ))}
          </ul>
        ) : (
          <EmptyState
            title="No models yet"
            lead="Add the standard mixes that you offer. Ballast then finds the one that suits each client best."
          />
        )}
      </Card>
    </div>
  );
}
