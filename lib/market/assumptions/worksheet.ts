import { cashRateOf, type AssetClass, type MarketSettings } from "../settings";
import { STANDARD_ASSETS, type StandardId } from "../standard-assets";
import type { Assumptions } from "./table";

/** Assumptions as a firm enters them: the table, and what each of its assets is. */
export interface Worksheet extends Assumptions {
  currency: string;
  cashRate: number;
  assets: (Assumptions["assets"][number] & {
    assetClass: AssetClass;
    standard?: StandardId | null;
  })[];
}

/** What a version holds of a market from assumptions, without its generated months. */
export interface Assumed {
  assumptions: Assumptions;
  settings: MarketSettings;
}

type Row = Worksheet["assets"][number];
type Asset = MarketSettings["assets"][number];

/** In the table's order. An asset that the settings leave out has none. */
export function assetsOf({ assumptions, settings }: Assumed): (Asset | undefined)[] {
  return assumptions.assets.map(({ name }) => settings.assets.find((a) => a.column === name));
}

/** The assets that take the swings of real stocks and of real bonds, by their place in the table. */
export interface Leads {
  stocks?: number;
  bonds?: number;
}

/** The broadest stocks and bonds: the standard ones, or else the first of their class. */
export function leadsOf(assets: (Pick<Row, "assetClass" | "standard"> | undefined)[]): Leads {
  const lead = (id: StandardId): number | undefined => {
    const members = [...assets.keys()].filter(
      (i) => assets[i]?.assetClass === STANDARD_ASSETS[id].assetClass,
    );
    return members.find((i) => assets[i]?.standard === id) ?? members.at(0);
  };
  return { stocks: lead("usLarge"), bonds: lead("usBonds") };
}

/** What the editor opens on. */
export function worksheetOf({ assumptions, settings }: Assumed): Worksheet {
  const assets = assetsOf({ assumptions, settings });
  return {
    ...assumptions,
    currency: settings.currency ?? "USD",
    cashRate: cashRateOf(settings),
    assets: assumptions.assets.map((row, i) => ({
      ...row,
      assetClass: assets[i]?.assetClass ?? "other",
      standard: assets[i]?.standard,
    })),
  };
}
