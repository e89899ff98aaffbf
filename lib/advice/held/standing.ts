import { z } from "zod";
import { ASSET_CLASSES } from "@/lib/market/settings";
import type { Market } from "@/lib/portfolio/market";
import { riskLevel } from "@/lib/profile/risk-level";
import { total } from "@/lib/risk/vector";
import { CONCENTRATED_ABOVE, concentrations } from "../concentration";
import type { Holding } from "../holdings";
import { outlook } from "../outlook";
import {
  exposuresOf,
  scenarioReturns,
  together,
  type Exposure,
  type Horizoned,
  type Returns,
} from "./exposures";
import { partsOf, shareIn } from "./parts";

const partSchema = z.object({ symbol: z.string(), share: z.number() });

/** The risk of all that a goal holds today. */
export const heldRiskSchema = z.object({
  value: z.number(),
  level: z.int().describe("On the risk scale, with stand-ins and companies' own risk counted."),
  bad: z
    .number()
    .describe("The mean result of the worst 5 in 100 scenarios, in money, on `value`."),
  classes: z.array(z.object({ assetClass: z.enum(ASSET_CLASSES), share: z.number() })),
  standIns: z
    .array(partSchema.extend({ asset: z.string(), isCompany: z.boolean() }))
    .describe("The holdings that are not mapped, and what each is counted as."),
  companies: z.array(partSchema).describe("The holdings that are given a risk of their own."),
  concentrated: z.array(partSchema).describe("Each company that is over a tenth of the whole."),
  suggested: z
    .array(partSchema)
    .optional()
    .describe("The funds that are counted by their names, unconfirmed."),
  specialised: z
    .array(partSchema)
    .optional()
    .describe("The funds of one industry, country or commodity."),
});
export type HeldRisk = z.output<typeof heldRiskSchema>;

/** The holdings as one investment. */
export interface Held extends Returns {
  holdings: Holding[];
  exposures: Exposure[];
  /** By the market's assets, which hide companies' own risk: never work a figure out from these. */
  weights: number[];
}

/** Null where the holdings are worth nothing. */
export function modelHoldings(holdings: Holding[], set: Horizoned): Held | null {
  const whole = total(holdings.map(({ value }) => value));
  if (whole <= 0) return null;
  const exposures = exposuresOf(holdings, set);
  const each = scenarioReturns(exposures, set);
  const combined = (part: keyof Returns): number[] =>
    together(
      exposures,
      each.map((one) => one[part]),
    );
  return {
    holdings,
    exposures,
    returns: combined("returns"),
    stretches: combined("stretches"),
    weights: set.market.assets.map(
      (name) => total(exposures.map((each) => each.amount * shareIn(partsOf(each), name))) / whole,
    ),
  };
}

export function asMarket({ returns }: Returns): Market {
  return { assets: ["Holdings"], returns: returns.map((each) => [each]) };
}

export function heldRisk(held: Held, set: Horizoned): HeldRisk {
  const { holdings, exposures, weights } = held;
  const value = total(exposures.map(({ amount }) => amount));
  const market = asMarket(held);
  const parts = exposures.map((each) => ({ ...each, share: each.amount / value }));
  const companies = parts.filter(({ isCompany }) => isCompany);
  const itself = set.market.assets.map((name) =>
    total(
      parts.map(({ symbol, share }) => (symbol.toUpperCase() === name.toUpperCase() ? share : 0)),
    ),
  );
  const inMarket = concentrations(set, itself).filter(({ kind }) => kind === "single");
  const named = ({ symbol, share }: (typeof parts)[number]): HeldRisk["companies"][number] => ({
    symbol,
    share,
  });
  const isCash = (asset: string): boolean =>
    set.assets.some(({ name, assetClass }) => name === asset && assetClass === "cash");
  const funds = (test: (holding: Holding) => boolean): HeldRisk["companies"] =>
    holdings
      .filter((each) => each.value !== 0 && test(each))
      .map((each) => ({ symbol: each.symbol, share: each.value / value }));
  return {
    value,
    level: riskLevel({ market, horizonMonths: set.horizonMonths }, [1]),
    bad: outlook(market, [1], value).bad,
    classes: ASSET_CLASSES.map((assetClass) => ({
      assetClass,
      share: total(weights.filter((_, i) => set.assets[i].assetClass === assetClass)),
    })).filter(({ share }) => share !== 0),
    standIns: parts
      .filter(({ isStandIn }) => isStandIn)
      .map((part) => ({ ...named(part), asset: part.asset, isCompany: part.isCompany })),
    companies: companies.map(named),
    concentrated: [
      ...companies.filter(({ share }) => share > CONCENTRATED_ABOVE.single).map(named),
      ...inMarket.map(({ assets, share }) => ({ symbol: assets[0], share })),
    ].sort((a, b) => b.share - a.share),
    // Nobody needs telling that "Cash sweep" was taken for cash.
    suggested: funds(({ basis, asset }) => basis === "name" && !isCash(asset)),
    specialised: funds(({ isSpecialised }) => isSpecialised),
  };
}
