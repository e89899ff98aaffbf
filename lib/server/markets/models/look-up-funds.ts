import type { Counted } from "@/lib/advice/holdings";
import type { TypedFund } from "@/lib/advice/model-funds";
import type { LookUpFundsInput } from "@/lib/inputs/models";
import { identifyFund } from "@/lib/market/fund-table/identify-fund";
import { usualFee } from "@/lib/market/usual-funds";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import { mapPositions, symbolKey } from "./map-positions";
import { listModels, usualSetOf } from "./models";

export interface FoundFund extends Omit<TypedFund, "weight">, Counted {
  /** Nothing says what it holds, or only its name does. */
  isUnknown: boolean;
  /** One of the market's own assets, whose fee is the market's. */
  isAsset: boolean;
}

/** What the firm, and failing that Ballast, knows of each ticker. It stores nothing. */
export async function lookUpFunds(
  actor: Actor,
  { marketId, funds }: LookUpFundsInput,
): Promise<FoundFund[]> {
  const set = await usualSetOf(actor.firmId, { marketId });
  const known = [
    ...(await listModels(actor, { marketId })).flatMap((model) => model.funds),
    ...set.assets.flatMap(({ fund, fee }) => (fund ? { ...fund, fee } : [])),
  ];
  const named = funds.map(({ symbol: typed, name }) => {
    const symbol = symbolKey(typed);
    const asset = set.market.assets.find((each) => symbolKey(each) === symbol);
    if (asset) return { symbol: asset, name: "", fee: null, isAsset: true };
    const same = known.filter((each) => symbolKey(each.symbol) === symbol);
    const listed = identifyFund({ symbol, description: name });
    const isListed = listed?.basis === "table";
    return {
      symbol,
      name: (isListed && listed.name) || name || (same.at(0)?.name ?? ""),
      // A ticker that is not the table's fund is some other security, with a fee of its own.
      fee:
        same.find(({ fee }) => fee !== null)?.fee ?? (isListed ? usualFee(symbol) : null) ?? null,
      isAsset: false,
    };
  });
  const positions = named.map(({ symbol, name }) => ({ symbol, description: name, value: 0 }));
  const counted = await mapPositions(db(), actor.firmId, set, positions);
  return counted.map(({ parts, asset, basis, kind, isSpecialised }, k) => ({
    ...named[k],
    ...{ parts, asset, basis, kind, isSpecialised },
    isUnknown: parts.length === 0 || basis === "name",
  }));
}
