import { assetColour } from "@/lib/format/colours";
import type { Part } from "@/lib/market/fund-table/on-market";
import { SUGGESTED_CURRENCY } from "@/lib/market/usual-funds";
import { total } from "@/lib/risk/vector";
import { allocationLines, type AllocationLine } from "./allocation";
import { baseOf } from "./held/kept";
import { wholly } from "./held/parts";
import type { Recommendation } from "./recommendation";

export type Advised = Pick<
  Recommendation,
  "scenarioSet" | "weights" | "amount" | "currency" | "findings"
>;

/** One thing to buy. */
export interface Purchase {
  /** What it mostly counts as. */
  asset: string;
  parts: Part[];
  weight: number;
  /** Null for cash, a kept position, and an asset for which the firm has named no fund. */
  fund: { symbol: string; name: string; fee: number | null } | null;
}

export interface Investment extends AllocationLine, Pick<Purchase, "fund"> {
  /** Its name in a table of the mix. */
  title: string;
}

/** What the money that is not kept buys: a model's own funds, or else the firm's fund for each asset. */
export function purchasesOf({ scenarioSet, weights, currency, findings }: Advised): Purchase[] {
  const { assets } = baseOf(scenarioSet);
  const funds = findings.model?.funds;
  if (funds) {
    const scale = total(weights.slice(0, assets.length)) / total(funds.map(({ weight }) => weight));
    return funds.map(({ symbol, name, fee, weight, parts }) => ({
      asset: parts[0].asset,
      parts,
      weight: scale * weight,
      fund: symbol === parts[0].asset ? null : { symbol, name, fee },
    }));
  }
  return assets.map(({ name: asset, fee, fund }, i) => ({
    asset,
    parts: wholly(asset),
    weight: weights[i],
    fund:
      fund && (!fund.isSuggested || currency === SUGGESTED_CURRENCY)
        ? { symbol: fund.symbol, name: fund.name, fee }
        : null,
  }));
}

function titleOf({ asset, fund }: Pick<Purchase, "asset" | "fund">, isModel: boolean): string {
  if (!fund || fund.symbol === asset) return asset;
  return `${(isModel && fund.name) || asset} (${fund.symbol})`;
}

/** The mix as the client will hold it, kept positions last. It adds up as `allocationLines` does. */
export function investmentsOf(advised: Advised): Investment[] {
  const { scenarioSet, weights, amount, findings } = advised;
  const { assets } = scenarioSet.market;
  const own = baseOf(scenarioSet).assets.length;
  const all = [
    ...purchasesOf(advised),
    ...assets.slice(own).map((asset, k) => ({ asset, weight: weights[own + k], fund: null })),
  ];
  const lines = allocationLines(
    all.map(({ asset }) => asset),
    all.map(({ weight }) => weight),
    amount,
  );
  return all
    .map((purchase, k) => ({
      ...lines[k],
      colour: assetColour(assets, assets.indexOf(purchase.asset)),
      fund: purchase.fund,
      title: titleOf(purchase, findings.model?.funds !== undefined),
    }))
    .filter((line) => line.amount > 0 || line.share > 0);
}
