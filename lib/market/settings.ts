import { z } from "zod";
import { total } from "@/lib/risk/vector";
import { boughtFundSchema } from "./bought-funds";
import { areOthersAlternatives, classesOf, isNarrow, isSpecialised } from "./classes";
import { standardOf } from "./fund-table/identify-fund";
import { currencyCode } from "./funds/options";
import type { History } from "./history";
import { MOST_ASSETS } from "./limits";
import { STANDARD_ASSETS, STANDARD_IDS } from "./standard-assets";

export const ASSET_CLASSES = [
  "stocks",
  "bonds",
  "property",
  "commodities",
  "cash",
  "other",
] as const;

export type AssetClass = (typeof ASSET_CLASSES)[number];

export const ASSET_CLASS_LABELS: Record<AssetClass, string> = {
  stocks: "Stocks",
  bonds: "Bonds",
  property: "Property",
  commodities: "Commodities",
  cash: "Cash and bills",
  other: "Other",
};

export const CASH_NAME = "Cash";
export const DEFAULT_CASH_RATE = 0.035;
export const MOST_EXPECTED_RETURN = 0.5;
const LONGEST_NAME = 120;

function between(least: number, most: number, what: string): z.ZodNumber {
  const error = `${what} must be between ${least * 100}% and ${most * 100}%`;
  return z.number({ error }).min(least, error).max(most, error);
}

function numberFrom(least: number, most: number, what: string): z.ZodNumber {
  const error = `${what} must be between ${least} and ${most}`;
  return z.number({ error }).min(least, error).max(most, error);
}

const bounds = { min: between(0, 1, "A minimum"), max: between(0, 1, "A maximum") };
const isOrdered = ({ min, max }: { min: number; max: number }): boolean => min <= max;
const DISORDERED = { error: "The minimum is above the maximum", path: ["min"] };

const assetSettingsSchema = z
  .object({
    /** The asset's name in the history. */
    column: z.string().min(1),
    id: z
      .string()
      .optional()
      .describe("Its identity across versions, where that is not `column`. Ballast sets it."),
    name: z.string().trim().min(1, "Give the asset a name").max(LONGEST_NAME),
    assetClass: z.enum(ASSET_CLASSES),
    /** The standard asset that it is, where that is known. */
    standard: z.enum(STANDARD_IDS).optional(),
    fee: between(0, 0.1, "A yearly fee"),
    fund: boughtFundSchema.optional(),
    ...bounds,
    /** The firm's own, before the fee. It comes before the source in `expectedReturns`. */
    expectedReturn: between(
      -MOST_EXPECTED_RETURN,
      MOST_EXPECTED_RETURN,
      "An expected return",
    ).optional(),
    /** Its size beside the others of its class, in the reference mix and in `withinClass`. Default 1. */
    weightInClass: numberFrom(0.01, 100, "A weight").optional(),
  })
  .refine(isOrdered, DISORDERED);

const classShare = between(0, 1, "A share");

/** Shares by class. They are rescaled to 100% over the classes that the market has. */
const referenceMixSchema = z.object({
  stocks: classShare,
  bonds: classShare,
  property: classShare,
  commodities: classShare,
  other: classShare,
});
export type ReferenceMix = z.output<typeof referenceMixSchema>;

const expectedReturnsSchema = z.object({
  /** For the assets that have no `expectedReturn` of their own. */
  source: z.enum(["implied", "history"]),
  /** Holds implied returns to the standard assets'. Without it, covariances alone set them. */
  level: z.literal("standard").optional(),
  referenceMix: referenceMixSchema,
  /** The reference mix's Sharpe ratio. With `level`, it scales the standard returns over cash. */
  rewardForRisk: numberFrom(0.05, 1, "The reward for risk"),
  /** Today's cash rate, for a market that offers no `cash`. */
  cashRate: between(-0.05, 0.5, "The cash rate").optional(),
});
export type ExpectedReturnSettings = z.output<typeof expectedReturnsSchema>;

/**
 * Rates and fees are yearly decimals. Bounds are shares of the portfolio. Stored versions never
 * change, so a new rule goes in `marketSettingsSchema`, which only input must pass.
 */
const settingsFields = z.object({
  assets: z.array(assetSettingsSchema).min(1, "Pick at least one asset").max(MOST_ASSETS),
  /** That of the history's returns. Naming it converts nothing. */
  currency: currencyCode.optional(),
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  cash: z
    .object({ rate: between(-0.05, 0.5, "The cash rate"), ...bounds })
    .refine(isOrdered, DISORDERED)
    .optional(),
  classBounds: z
    .array(z.object({ assetClass: z.enum(ASSET_CLASSES), ...bounds }).refine(isOrdered, DISORDERED))
    .max(ASSET_CLASSES.length)
    .optional(),
  /** Without it, assets keep the means of their history. */
  expectedReturns: expectedReturnsSchema.optional(),
  /** An asset's share of its class, in multiples of its share by `weightInClass`. */
  withinClass: z
    .object({ min: numberFrom(0, 1, "The least"), max: numberFrom(1, 100, "The most") })
    .optional(),
});

export const storedSettingsSchema = settingsFields.describe("MarketVersion.settings");

export const marketSettingsSchema = settingsFields.superRefine(
  ({ assets, cash, from, to }, context) => {
    if (from !== undefined && to !== undefined && from > to) {
      context.addIssue({ code: "custom", path: ["from"], message: "The start is after the end" });
    }
    const taken = new Set(cash ? [CASH_NAME.toLowerCase()] : []);
    assets.forEach(({ name }, i) => {
      if (taken.has(name.toLowerCase())) {
        const message = `Two assets are named "${name}"`;
        context.addIssue({ code: "custom", path: ["assets", i, "name"], message });
      }
      taken.add(name.toLowerCase());
    });
  },
);

export type MarketSettings = z.output<typeof storedSettingsSchema>;

export function cashRateOf({ cash, expectedReturns }: MarketSettings): number {
  return cash?.rate ?? expectedReturns?.cashRate ?? DEFAULT_CASH_RATE;
}

/** What a version that names no source is planned on. Stored versions rely on it, so it never changes. */
export const FIRST_EXPECTED_RETURNS: ExpectedReturnSettings = {
  source: "implied",
  referenceMix: { stocks: 0.55, bonds: 0.35, property: 0.05, commodities: 0.05, other: 0.05 },
  rewardForRisk: 0.4,
};

/** About what the standard assets pay. At this reward they earn just their standard returns over cash. */
export const STANDARD_REWARD = 0.3;

export const DEFAULT_EXPECTED_RETURNS: ExpectedReturnSettings = {
  ...FIRST_EXPECTED_RETURNS,
  level: "standard",
  rewardForRisk: STANDARD_REWARD,
};

/** Little but the luck of past tails draws a mix away from the reference's shares. */
export const DEFAULT_WITHIN_CLASS = { min: 0.85, max: 1.25 };
/** Where classes are guessed from swings, gold can count as a stock, and must not be forced on the bold. */
const WITHIN_GUESSED_CLASS = { min: 0.5, max: 2 };
export const NARROW_WEIGHT = 0.25;

/** Stocks, bonds and cash have none, so that the boldest and the most cautious are both served. */
const CLASS_CAPS: [AssetClass, number][] = [
  ["property", 0.05],
  ["commodities", 0.05],
  ["other", 0.1],
];

/** Long names may differ only in the part that is cut, so each keeps its place in the history. */
function shortName(name: string, index: number): string {
  const ending = `… (${index + 1})`;
  return name.length > LONGEST_NAME ? name.slice(0, LONGEST_NAME - ending.length) + ending : name;
}

/**
 * Every asset and date as they happened, with no fees or bounds and with cash beside them. A class
 * is guessed from the name, unless `given` has it by column.
 */
export function plainSettings(
  { assets }: Pick<History, "assets">,
  given: ReadonlyMap<string, AssetClass> = new Map(),
): MarketSettings {
  const hasCash = assets.some((name) => name.toLowerCase() === CASH_NAME.toLowerCase());
  const guessed = classesOf(assets);
  return {
    assets: assets.map((column, i) => ({
      column,
      name: shortName(column, i),
      assetClass: given.get(column) ?? guessed[i] ?? "other",
      fee: 0,
      min: 0,
      max: 1,
    })),
    ...(hasCash ? {} : { cash: { rate: DEFAULT_CASH_RATE, min: 0, max: 1 } }),
  };
}

/** Where there are no stocks, the capped classes are all that a bold client could hold. */
export function defaultClassBounds(
  assets: MarketSettings["assets"],
): NonNullable<MarketSettings["classBounds"]> {
  const present = new Set(assets.map(({ assetClass }) => assetClass));
  if (!present.has("stocks") && !present.has("other")) return [];
  if (!areOthersAlternatives(assets)) present.delete("other");
  return CLASS_CAPS.flatMap(([assetClass, max]) => {
    const members = assets.filter((asset) => asset.assetClass === assetClass);
    const isAllowed = total(members.map(({ min }) => min)) <= max;
    return present.has(assetClass) && isAllowed ? { assetClass, min: 0, max } : [];
  });
}

type Assets = MarketSettings["assets"];

/** Names the standard asset that each is, where its name tells and its class agrees. */
function withStandards(assets: Assets): Assets {
  return assets.map((asset) => {
    const told = [asset.column, asset.name].filter((name) => !isSpecialised(name)).map(standardOf);
    const standard = [asset.standard, ...told].find(
      (id) => id && STANDARD_ASSETS[id].assetClass === asset.assetClass,
    );
    return standard ? { ...asset, standard } : asset;
  });
}

/** The world's proportions, with the largest of a class at 1. Twins divide their standard asset's. */
function defaultWeight({ column, name, standard }: Assets[number], assets: Assets): number {
  if (!standard) {
    return [column, name].some((each) => isNarrow(each) || isSpecialised(each)) ? NARROW_WEIGHT : 1;
  }
  const { assetClass, shareOfClass } = STANDARD_ASSETS[standard];
  const shares = Object.values(STANDARD_ASSETS).map((each) =>
    each.assetClass === assetClass ? (each.shareOfClass ?? 0) : 0,
  );
  const weight = shareOfClass ? shareOfClass / Math.max(...shares) : NARROW_WEIGHT;
  const twins = assets.filter((asset) => asset.standard === standard).length;
  return Math.max(0.01, Number((weight / twins).toFixed(2)));
}

/** Adds the default expected returns and bounds, wherever the settings have made no choice. */
export function withDefaults(settings: MarketSettings): MarketSettings {
  const { classBounds = [] } = settings;
  const assets = withStandards(settings.assets);
  const bounded = new Set(classBounds.map(({ assetClass }) => assetClass));
  const isGuessed =
    assets.some(({ assetClass }) => assetClass === "other") && !areOthersAlternatives(assets);
  return {
    ...settings,
    assets: assets.map((asset) => {
      const weightInClass = asset.weightInClass ?? defaultWeight(asset, assets);
      return weightInClass === 1 ? asset : { ...asset, weightInClass };
    }),
    classBounds: [
      ...classBounds,
      ...defaultClassBounds(assets).filter(({ assetClass }) => !bounded.has(assetClass)),
    ].slice(0, ASSET_CLASSES.length),
    expectedReturns: settings.expectedReturns ?? DEFAULT_EXPECTED_RETURNS,
    withinClass: settings.withinClass ?? (isGuessed ? WITHIN_GUESSED_CLASS : DEFAULT_WITHIN_CLASS),
  };
}

/** What a new market starts with. */
export function defaultSettings(
  history: Pick<History, "assets">,
  given?: ReadonlyMap<string, AssetClass>,
): MarketSettings {
  return withDefaults(plainSettings(history, given));
}
