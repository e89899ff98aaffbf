import { assetBounds, type Constraints } from "@/lib/portfolio/constraints";
import type { Market } from "@/lib/portfolio/market";
import { total } from "@/lib/risk/vector";
import type { Entrant } from "../appraise";
import type { ScenarioSet } from "../recommendation";
import { baseOf, isKept } from "./kept";
import { partsOf } from "./parts";
import { asMarket, type Held } from "./standing";

/** Where to work a mix's figures out. */
export function placeOf(
  market: Market,
  { weights, held }: Pick<Entrant, "weights" | "held">,
): [Market, number[]] {
  return held ? [asMarket(held), [1]] : [market, weights];
}

/** The holdings as a mix to set beside a recommendation, sharing its row for each kept position. */
export function heldEntrant(held: Held, set: ScenarioSet, constraints: Constraints): Entrant {
  const { kept = [] } = set;
  const whole = total(held.exposures.map(({ amount }) => amount));
  const weights = set.market.assets.map(() => 0);
  const { assets } = baseOf(set).market;
  for (const exposure of held.exposures) {
    const { symbol, amount } = exposure;
    const k = kept.findIndex((position) => position.symbol === symbol);
    for (const { asset, share } of partsOf(exposure)) {
      weights[k < 0 ? assets.indexOf(asset) : assets.length + k] += (share * amount) / whole;
    }
  }
  // How much is kept is a decision about the trades, and no limit on what is held today.
  const bounds = weights.map((_, i) => assetBounds(isKept(set, i) ? {} : constraints, i));
  const [min, max] = [bounds.map(({ lower }) => lower), bounds.map(({ upper }) => upper)];
  const limits = { ...constraints, min, max, splits: undefined };
  return { kind: "holdings", name: "Current holdings", weights, limits, held };
}
