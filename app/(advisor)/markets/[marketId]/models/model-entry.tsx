import type { ReactNode } from "react";
import { AllocationBar } from "@/components/result/allocation";
import { ActionButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { allocationLines } from "@/lib/advice/allocation";
import { weightsOf } from "@/lib/advice/mix";
import type { Model } from "@/lib/advice/model-funds";
import { listed } from "@/lib/format/lists";
import { percent } from "@/lib/locale/formats";
import { total } from "@/lib/risk/vector";
import { removeModelAction } from "./actions";

interface Props {
  model: Model;
  assets: string[];
  editHref: string;
}

function describeFees({ funds }: Model, assets: string[]): string | null {
  const named = funds.filter(({ symbol }) => !assets.includes(symbol));
  if (named.length === 0) return null;
  const unstated = named.filter(({ fee }) => fee === null).map(({ symbol }) => symbol);
  return unstated.length > 0
    ? `Enter the fee of ${listed(unstated)}, or reports cannot say what this model costs.`
    : `Its funds cost ${percent(total(named.map(({ weight, fee }) => weight * (fee ?? 0))), 2)} a year.`;
}

export function ModelEntry({ model, assets, editHref }: Props): ReactNode {
  const { id, name, funds } = model;
  const uncounted = funds.filter(({ parts }) => parts.length === 0).map(({ symbol }) => symbol);
  const weights = uncounted.length === 0 && weightsOf(assets, model.weights);
  const held =
    funds.length > 0 ? funds : model.weights.map((row) => ({ ...row, symbol: row.asset }));
  const fees = describeFees(model, assets);
  return (
    <li className="space-y-2 py-3 first:pt-0 last:pb-0">
      <div className="flex items-center gap-1">
        <span className="min-w-0 flex-1 font-medium wrap-anywhere">{name}</span>
        <ButtonLink variant="quiet" href={editHref}>
          Edit<span className="sr-only"> {name}</span>
        </ButtonLink>
        <ActionButton
          action={removeModelAction}
          input={{ modelId: id }}
          variant="quiet"
          confirm={`Remove ${name}? Clients who have it keep their mix, but nobody else can be given it.`}
        >
          Remove<span className="sr-only"> {name}</span>
        </ActionButton>
      </div>
      {weights ? (
        <AllocationBar lines={allocationLines(assets, weights, 0)} thin />
      ) : (
        <p className="text-loss">
          {uncounted.length > 0
            ? `No client can be given it until you say what ${listed(uncounted)} counts as.`
            : "It holds an asset that the latest version lacks."}
        </p>
      )}
      <p className="wrap-anywhere text-muted">
        {held.map(({ symbol, weight }) => `${symbol}\u00a0${percent(weight)}`).join(" · ")}
      </p>
      {fees && <p className="text-muted">{fees}</p>}
    </li>
  );
}
