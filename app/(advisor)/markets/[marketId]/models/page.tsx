import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AllocationBar } from "@/components/result/allocation";
import { ActionButton } from "@/components/ui/action-button";
import { Card, EmptyState } from "@/components/ui/layout";
import { allocationLines } from "@/lib/advice/allocation";
import { weightsOf } from "@/lib/advice/mix";
import { percent } from "@/lib/format/numbers";
import { requireAdvisor, type PageProps } from "@/lib/server/http/page";
import type { Model } from "@/lib/advice/model-funds";
import { listModels } from "@/lib/server/models/models";
import { removeModelAction } from "../../actions";
import { loadMarket } from "../load-market";
import { ModelForm } from "./model-form";

export const metadata: Metadata = { title: "Model portfolios" };

function Entry({ model, assets }: { model: Model; assets: string[] }): ReactNode {
  const weights = weightsOf(assets, model.weights);
  return (
    <li className="space-y-2 py-3 first:pt-0 last:pb-0">
      <div className="flex items-center justify-between gap-3">
        <span className="min-w-0 font-medium">{model.name}</span>
        <ActionButton action={removeModelAction} input={{ modelId: model.id }} variant="quiet">
          Remove<span className="sr-only"> {model.name}</span>
        </ActionButton>
      </div>
      {weights ? (
        <AllocationBar lines={allocationLines(assets, weights, 0)} thin />
      ) : (
        <p className="text-loss">It holds an asset that the latest version lacks.</p>
      )}
      <p className="text-muted">
        {model.weights.map(({ asset, weight }) => `${asset} ${percent(weight)}`).join(" · ")}
      </p>
    </li>
  );
}

export default async function ModelsPage({ params }: PageProps): Promise<ReactNode> {
  const { id: marketId, assets } = await loadMarket(params);
  const models = await listModels(await requireAdvisor(), { marketId });
  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <Card title="Your firm's models">
        {models.length > 0 ? (
          <ul className="divide-y divide-line text-sm">
            {models.map((model) => (
              <Entry key={model.id} model={model} assets={assets} />
            ))}
          </ul>
        ) : (
          <EmptyState
            title="No models yet"
            lead="Add the standard mixes that you offer. Each client's review then names the one that suits them best, and what it gives up."
          />
        )}
      </Card>
      <Card title="Add a model" lead="To change one, add it again under the same name.">
        <ModelForm marketId={marketId} assets={assets} />
      </Card>
    </div>
  );
}
