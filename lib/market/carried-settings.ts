import { classesOf, isNarrow } from "./classes";
import type { HistorySummary } from "./history-summary";
import {
  CASH_NAME,
  DEFAULT_EXPECTED_RETURNS,
  defaultClassBounds,
  defaultSettings,
  FIRST_EXPECTED_RETURNS,
  NARROW_WEIGHT,
  STANDARD_REWARD,
  withDefaults,
  type AssetClass,
  type MarketSettings,
} from "./settings";

export interface EarlierVersion {
  settings: MarketSettings;
  summary: HistorySummary;
}

type Asset = MarketSettings["assets"][number];

/** The defaults of 0.2.0. A setting that still has one of these is not the firm's own choice. */
const FIRST_CAPS: Partial<Record<AssetClass, number>> = { property: 0.15, commodities: 0.1 };
const FIRST_WITHIN_CLASS = { min: 0.75, max: 1.5 };
const firstWeight = ({ column, name }: Asset): number | undefined =>
  isNarrow(column) || isNarrow(name) ? NARROW_WEIGHT : undefined;

/**
 * Settings for new data: each asset that the market had before keeps its own, and the dates open
 * up. `classes` holds the answers, by column, for new assets whose names do not tell.
 */
export function carriedSettings(
  columns: string[],
  earlier?: EarlierVersion,
  classes?: ReadonlyMap<string, AssetClass>,
): MarketSettings {
  const fresh = defaultSettings({ assets: columns }, classes);
  if (!earlier) return fresh;
  const { assets, cash, to, ...kept } = earlier.settings;
  const chosen = new Map(assets.map((asset) => [asset.column, asset]));
  const known = new Set(earlier.summary.assets.map(({ name }) => name));
  const carried = fresh.assets.flatMap((asset) => {
    if (known.has(asset.column)) return chosen.get(asset.column) ?? [];
    // Its weight must be on the scale of those that it joins.
    return kept.expectedReturns?.level ? asset : { ...asset, weightInClass: firstWeight(asset) };
  });
  const hasOwnCash = carried.some(({ name }) => name.toLowerCase() === CASH_NAME.toLowerCase());
  const settings = { ...kept, assets: carried, cash: hasOwnCash ? undefined : cash };
  if (!kept.expectedReturns) return settings;

  // A class that is new to the market starts with its default cap.
  const { classBounds = [] } = kept;
  const settled = new Set([...assets, ...classBounds].map(({ assetClass }) => assetClass));
  const caps = defaultClassBounds(carried).filter(({ assetClass }) => !settled.has(assetClass));
  return {
    ...settings,
    classBounds: [...classBounds, ...caps],
    expectedReturns: {
      ...kept.expectedReturns,
      ...(cash && hasOwnCash && { cashRate: cash.rate }),
    },
  };
}

/** The columns, new to the market, whose names do not tell their class. */
export function untoldColumns(columns: string[], earlier?: EarlierVersion): string[] {
  const known = new Set(earlier?.summary.assets.map(({ name }) => name));
  const classes = classesOf(columns);
  return columns.filter((column, i) => classes[i] === undefined && !known.has(column));
}

/** Whether its expected returns are still as an earlier release chose them for the firm. */
export function lacksDefaults({ expectedReturns: chosen }: MarketSettings): boolean {
  if (!chosen) return true;
  const { source, rewardForRisk } = FIRST_EXPECTED_RETURNS;
  return !chosen.level && chosen.source === source && chosen.rewardForRisk === rewardForRisk;
}

/** Whether today's defaults would put other expected returns in place of its own. */
export function isUpgradable({ assets, expectedReturns: chosen }: MarketSettings): boolean {
  if (!chosen?.level) return true;
  const isAbove = chosen.source === "history" || chosen.rewardForRisk > STANDARD_REWARD;
  return isAbove && assets.some(({ expectedReturn }) => expectedReturn === undefined);
}

function withoutFirstDefaults(settings: MarketSettings): MarketSettings {
  const { assets, classBounds, withinClass, expectedReturns } = settings;
  if (!expectedReturns) return settings;
  const weighed = new Set(
    assets
      .filter((asset) => (asset.weightInClass ?? 1) !== (firstWeight(asset) ?? 1))
      .map(({ assetClass }) => assetClass),
  );
  const isFirstBand =
    withinClass?.min === FIRST_WITHIN_CLASS.min && withinClass.max === FIRST_WITHIN_CLASS.max;
  return {
    ...settings,
    assets: assets.map(({ weightInClass = 1, ...asset }) =>
      weighed.has(asset.assetClass) ? { ...asset, weightInClass } : asset,
    ),
    classBounds: classBounds?.filter(
      ({ assetClass, min, max }) => min > 0 || max !== FIRST_CAPS[assetClass],
    ),
    withinClass: isFirstBand ? undefined : withinClass,
  };
}

/** Today's defaults for a version saved without them. The firm's own returns, fees and bounds stay. */
export function upgradedSettings(saved: MarketSettings): MarketSettings {
  const settings = saved.expectedReturns?.level ? saved : withoutFirstDefaults(saved);
  const guessed = classesOf(settings.assets.map(({ column }) => column));
  const isOtherBounded = settings.classBounds?.some(({ assetClass }) => assetClass === "other");
  const assets = settings.assets.map((asset, i) =>
    asset.assetClass === "other" && !isOtherBounded
      ? { ...asset, assetClass: guessed[i] ?? "other" }
      : asset,
  );
  const expectedReturns = settings.expectedReturns && {
    ...settings.expectedReturns,
    ...DEFAULT_EXPECTED_RETURNS,
    referenceMix: settings.expectedReturns.referenceMix,
  };
  return withDefaults({ ...settings, assets, expectedReturns });
}
