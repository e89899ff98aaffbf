import { BallastError } from "@/lib/errors";
import { idOf } from "../asset-identity";
import type { History } from "../history";
import {
  cashRateOf,
  DEFAULT_EXPECTED_RETURNS,
  defaultClassBounds,
  type AssetClass,
  type MarketSettings,
} from "../settings";
import { STANDARD_ASSETS } from "../standard-assets";
import { quoted } from "../wording";
import { assertHoldTogether } from "./correlations";
import { generateHistory } from "./generate";
import { currencyFault } from "./standard-table";
import { compoundOf, meanOf, type Assumptions } from "./table";
import { assetsOf, leadsOf, type Assumed, type Worksheet } from "./worksheet";

export interface AssumedMarket {
  history: History & { assumptions: Assumptions };
  settings: MarketSettings;
}

type Row = Worksheet["assets"][number];
type Asset = MarketSettings["assets"][number];

const WITHIN_CLASS = { min: 0.85, max: 1.25 };
/** The weight in its class of an asset with no share of the world's markets on record. */
const SPARE_WEIGHT = 0.1;
const CHANGED = ", with the firm's changes";

const shareOf = ({ standard }: Row): number | undefined =>
  standard ? STANDARD_ASSETS[standard].shareOfClass : undefined;

function freshAsset(row: Row, all: Row[]): Asset {
  const { name, assetClass, standard } = row;
  const twins = all.filter((other) => other.standard === standard).length;
  const isSpare =
    Boolean(standard) &&
    shareOf(row) === undefined &&
    all.some((other) => other.assetClass === assetClass && shareOf(other) !== undefined);
  const share = shareOf(row);
  return {
    column: name,
    name,
    assetClass,
    fee: 0,
    min: 0,
    max: isSpare ? 0 : 1,
    weightInClass: share === undefined ? SPARE_WEIGHT : Math.max(0.01, share / twins),
  };
}

/** Changed figures must not go on under their first author's name alone. */
function credited(next: Assumptions, before?: Assumptions): Assumptions {
  if (!before || next.source !== before.source || next.asOf !== before.asOf) return next;
  const places = next.assets.map(({ name }) => before.assets.findIndex((a) => a.name === name));
  const isSame = places.every(
    (place, i) =>
      place >= 0 &&
      Math.abs(meanOf(next, next.assets[i]) - meanOf(before, before.assets[place])) < 1e-9 &&
      next.assets[i].volatility === before.assets[place].volatility &&
      places.every((other, j) => next.correlations[i][j] === before.correlations[place][other]),
  );
  if (isSame || next.source.endsWith(CHANGED)) return next;
  return { ...next, source: next.source + CHANGED };
}

/** The months are generated again, and each asset's expected return is the table's. */
function generated(assumptions: Assumptions, settings: MarketSettings): AssumedMarket {
  const fault = currencyFault(assumptions.source, settings.currency);
  if (fault) throw new BallastError("invalid_input", fault);
  const means = new Map(assumptions.assets.map((row) => [row.name, meanOf(assumptions, row)]));
  return {
    history: generateHistory(assumptions, leadsOf(assetsOf({ assumptions, settings }))),
    settings: {
      ...settings,
      assets: settings.assets.map((each) => ({ ...each, expectedReturn: means.get(each.column) })),
      expectedReturns: {
        ...DEFAULT_EXPECTED_RETURNS,
        ...(!settings.cash && { cashRate: cashRateOf(settings) }),
      },
    },
  };
}

/** A row with a new name, in place of one that has gone: the same standard asset, or the same line. */
function renamedAsset(row: Row, all: Row[], earlier: Assumed): Asset | undefined {
  const { name, standard, assetClass, volatility } = row;
  const rows = earlier.assumptions.assets;
  const isOnly = all.filter((other) => other.standard === standard).length === 1;
  const was = assetsOf(earlier).find((asset, i) => {
    if (!asset || all.some((other) => other.name === asset.column)) return false;
    if (standard ?? asset.standard) return isOnly && standard === asset.standard;
    return all[i] === row && asset.assetClass === assetClass && rows[i].volatility === volatility;
  });
  return was && { ...was, id: idOf(was), column: name, name };
}

/** An asset that `earlier` had keeps its name, fee, fund and bounds, or stays left out. */
export function marketFrom(worksheet: Worksheet, earlier?: Assumed): AssumedMarket {
  const { source, asOf, basis, correlations, currency, cashRate } = worksheet;
  const rows = worksheet.assets.map(({ assetClass, standard, ...row }) => row);
  assertHoldTogether(worksheet);

  const before = earlier?.settings;
  const known = new Set(earlier?.assumptions.assets.map(({ name }) => name));
  const assets = worksheet.assets.flatMap((row) => {
    const { name, assetClass, standard } = row;
    const asset = known.has(name)
      ? before?.assets.find(({ column }) => column === name)
      : ((earlier && renamedAsset(row, worksheet.assets, earlier)) ??
        freshAsset(row, worksheet.assets));
    return asset ? { ...asset, assetClass, standard: standard ?? undefined } : [];
  });
  const had = new Set(before?.assets.map(({ assetClass }) => assetClass));
  const has = new Set<AssetClass>(["cash", ...assets.map(({ assetClass }) => assetClass)]);
  const classBounds = [
    ...(before?.classBounds ?? []).filter(({ assetClass }) => has.has(assetClass)),
    ...defaultClassBounds(assets).filter(({ assetClass }) => !had.has(assetClass)),
  ];
  const cash = before ? before.cash : { min: 0, max: 1 };
  return generated(
    credited({ source, asOf, basis, assets: rows, correlations }, earlier?.assumptions),
    {
      ...(before ?? { withinClass: WITHIN_CLASS }),
      assets,
      currency,
      cash: cash && { ...cash, rate: cashRate },
      classBounds,
      expectedReturns: { ...DEFAULT_EXPECTED_RETURNS, cashRate },
    },
  );
}

/** The same table under other settings. An expected return that they change is changed in it too. */
export function withSettings({ assumptions, settings }: Assumed): AssumedMarket {
  if (settings.from !== undefined || settings.to !== undefined) {
    throw new BallastError(
      "invalid_input",
      "This market comes from assumptions, so it has no dates to choose among.",
    );
  }
  const stranger = settings.assets.find(
    (a) => !assumptions.assets.some((r) => r.name === a.column),
  );
  if (stranger) {
    const message = `The assumptions have no asset ${quoted(stranger.column)}.`;
    throw new BallastError("invalid_input", message);
  }
  const assets = assetsOf({ assumptions, settings }).map((asset, i) => {
    const row = assumptions.assets[i];
    const mean = asset?.expectedReturn;
    if (mean === undefined || Math.abs(mean - meanOf(assumptions, row)) < 1e-6) return row;
    const changed = { ...row, return: mean };
    if (assumptions.basis === "mean") return changed;
    return { ...row, return: compoundOf({ basis: "mean" }, changed) };
  });
  return generated(credited({ ...assumptions, assets }, assumptions), settings);
}
