import { z } from "zod";
import { worstStretches } from "@/lib/market/scenarios";
import { assetBounds, type Constraints } from "@/lib/portfolio/constraints";
import { total } from "@/lib/risk/vector";
import { uncharged } from "../extra-fee";
import { keptName, type Holding } from "../holdings";
import { weightsOf, type NamedWeights } from "../mix";
import type { Recommendation, ScenarioSet } from "../recommendation";
import { exposureSchema, exposuresOf, scenarioReturns, type Exposure } from "./exposures";
import { isSameParts, partsOf, shareIn } from "./parts";

// A kept position is one more asset, with returns of its own and a weight that its bounds fix. So the
// two programs, the problem file and every figure treat it as they treat any other.

/** Its returns are stored, so that the recommendation's figures outlast any change to the model. */
export const keptSchema = z
  .array(
    exposureSchema.extend({
      weight: z.number(),
      returns: z.array(z.number()),
      stretches: z.array(z.number()),
    }),
  )
  .describe("Recommendation.kept");
export type KeptPosition = z.output<typeof keptSchema>[number];

/** The market's own scenarios, without any kept position. */
export const baseOf = (set: ScenarioSet): ScenarioSet => set.base ?? uncharged(set);

const shareOf = (kept: KeptPosition[]): number => total(kept.map(({ weight }) => weight));

/** The share of the whole mix that these positions put in some assets. */
const shareWithin = (kept: KeptPosition[], assets: string[]): number =>
  total(kept.map((each) => each.weight * shareIn(partsOf(each), ...assets)));

/** The same positions on another set, less any with an asset that it lacks. */
export function remodel(kept: (Exposure & { weight: number })[], set: ScenarioSet): KeptPosition[] {
  const known = kept.filter((each) =>
    partsOf(each).every(({ asset }) => baseOf(set).market.assets.includes(asset)),
  );
  return scenarioReturns(known, baseOf(set)).map((returns, k) => ({ ...known[k], ...returns }));
}

/** What the holdings say to keep, out of `amount`. More than all of it is scaled down. */
export function keptIn(holdings: Holding[], set: ScenarioSet, amount: number): KeptPosition[] {
  const parts = holdings
    .map((holding) => ({ ...holding, value: Math.round(holding.value * holding.keptShare) }))
    .filter(({ value }) => value > 0);
  const whole = Math.max(amount, total(parts.map(({ value }) => value)));
  const exposures = exposuresOf(parts, baseOf(set));
  return remodel(
    exposures.map((each) => ({ ...each, weight: each.amount / whole })),
    set,
  );
}

/**
 * Floors shrink with the money that is left to meet them. A kept position counts against the ceiling
 * of its asset's groups, and a kept fund against its asset's own. One that breaks a ceiling only bars
 * any more.
 */
function constraintsAround(
  { market, constraints }: ScenarioSet,
  kept: KeptPosition[],
): Constraints {
  const rest = Math.max(0, 1 - shareOf(kept));
  const fixed = kept.map(({ weight }) => weight);
  const bounds = market.assets.map((name, i) => {
    const { lower, upper } = assetBounds(constraints, i);
    const funds = shareWithin(
      kept.filter(({ ownRisk }) => ownRisk === 0),
      [name],
    );
    return { min: rest * lower, max: upper < 1 ? Math.max(rest * lower, upper - funds) : upper };
  });
  const groups = constraints.groups?.map(({ assets, min, max, ...group }) => {
    const members = kept.filter((each) =>
      partsOf(each).every(({ asset }) => assets.includes(asset)),
    );
    // A fund that is only partly in the group is no member, so its part comes off the ceiling.
    const taken = shareWithin(
      kept.filter((each) => !members.includes(each)),
      assets,
    );
    const floors = total(assets.map((asset) => bounds[market.assets.indexOf(asset)].min));
    return {
      ...group,
      assets: [...assets, ...members.map(({ symbol }) => keptName(symbol))],
      ...(min !== undefined && { min: rest * min }),
      ...(max !== undefined && {
        max: Math.max(max < 1 ? max - taken : max, shareOf(members) + floors),
      }),
    };
  });
  return {
    ...constraints,
    min: [...bounds.map(({ min }) => min), ...fixed],
    max: [...bounds.map(({ max }) => max), ...fixed],
    ...(groups && { groups }),
  };
}

/** The set with these kept positions as its last assets, in place of any that it had. */
export function withKept(set: ScenarioSet, kept: KeptPosition[]): ScenarioSet {
  const base = baseOf(set);
  if (kept.length === 0) return base;
  const { market, assets } = base;
  const added = kept.map((position) => {
    const within = partsOf(position).map(({ asset }) => assets[market.assets.indexOf(asset)]);
    // A balanced fund is neither stocks nor bonds.
    const isMixed = within.some(({ assetClass }) => assetClass !== within[0].assetClass);
    return {
      ...within[0],
      ...(isMixed && { assetClass: "other" as const }),
      name: keptName(position.symbol),
      id: undefined,
    };
  });
  return {
    ...base,
    base,
    kept,
    assets: [...assets, ...added],
    market: {
      ...market,
      assets: [...market.assets, ...added.map(({ name }) => name)],
      returns: market.returns.map((row, s) => [...row, ...kept.map(({ returns }) => returns[s])]),
    },
    constraints: constraintsAround(base, kept),
    stretches: worstStretches(base).map(({ returns, ...dates }, k) => ({
      ...dates,
      returns: [...returns, ...kept.map(({ stretches }) => stretches[k])],
    })),
  };
}

/** A model's weights, applied to the money that is not kept. Null where it holds an unknown asset. */
export function modelWeights(set: ScenarioSet, named: NamedWeights): number[] | null {
  const { kept = [] } = set;
  const rest = 1 - shareOf(kept);
  const weights = weightsOf(baseOf(set).market.assets, named);
  return weights && [...weights.map((each) => rest * each), ...kept.map(({ weight }) => weight)];
}

export function isKept(set: ScenarioSet, asset: number): boolean {
  return asset >= baseOf(set).market.assets.length;
}

/** A target-date fund shifts by less than this in a year. */
const NOTICEABLE_SHIFT = 0.05;

export function isKeptOutdated(
  holdings: Holding[],
  { scenarioSet, amount }: Pick<Recommendation, "scenarioSet" | "amount">,
): boolean {
  const { kept: then = [] } = scenarioSet;
  const now = keptIn(holdings, scenarioSet, amount);
  const isSame = (a: KeptPosition, b: KeptPosition): boolean =>
    a.symbol === b.symbol &&
    isSameParts(partsOf(a), partsOf(b), NOTICEABLE_SHIFT) &&
    a.isCompany === b.isCompany &&
    a.amount === b.amount;
  return now.length !== then.length || !now.every((a) => then.some((b) => isSame(a, b)));
}
