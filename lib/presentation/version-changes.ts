import { day, numeral, percent } from "@/lib/locale/formats";
import { idOf } from "@/lib/market/asset-identity";
import type { HistorySummary } from "@/lib/market/history-summary";
import {
  ASSET_CLASS_LABELS,
  ASSET_CLASSES,
  cashRateOf,
  type MarketSettings,
} from "@/lib/market/settings";

interface Version {
  source: string;
  settings: MarketSettings;
  summary: HistorySummary;
}

type Asset = MarketSettings["assets"][number];
/** A setting's name, and its value in words. */
type Facts = Record<string, string>;

const share = (value: number): string => percent(value, 3).replace(/[.,]?0+(?=\s?%)/, "");
const range = ({ min, max } = { min: 0, max: 1 }): string => `${share(min)} to ${share(max)}`;

function assetFacts(asset: Asset, { summary: { assumptions } }: Version): Facts {
  const row = assumptions?.assets.find(({ name }) => name === asset.column);
  const { assetClass, fee, fund, expectedReturn, weightInClass = 1 } = asset;
  return {
    class: ASSET_CLASS_LABELS[assetClass],
    fund: fund?.symbol ?? "none",
    fee: share(fee),
    ...(row
      ? { return: share(row.return), volatility: share(row.volatility) }
      : {
          "expected return": expectedReturn === undefined ? "the default" : share(expectedReturn),
        }),
    bounds: range(asset),
    "weight in its class": numeral(weightInClass),
  };
}

function marketFacts(settings: MarketSettings): Facts {
  const { cash, classBounds, currency, expectedReturns: chosen, from, to, withinClass } = settings;
  const implied = chosen?.source === "implied" ? chosen : undefined;
  return {
    "Expected returns": implied ? (implied.level ?? "implied") : "history's means",
    ...(implied && {
      "Reward for risk": numeral(implied.rewardForRisk),
      "Reference mix": Object.values(implied.referenceMix).map(share).join(" / "),
    }),
    "Cash rate": share(cashRateOf(settings)),
    Cash: cash ? range(cash) : "not offered",
    Currency: currency ?? "not stated",
    "History from": from ? day(from) : "the start",
    "History to": to ? day(to) : "the end",
    "Within a class": withinClass
      ? `${numeral(withinClass.min)} to ${numeral(withinClass.max)} times`
      : "free",
    ...Object.fromEntries(
      ASSET_CLASSES.map((each) => [
        `${ASSET_CLASS_LABELS[each]}, together`,
        range(classBounds?.find(({ assetClass }) => assetClass === each)),
      ]),
    ),
  };
}

function changedFacts(before: Facts, after: Facts, subject = ""): string[] {
  return Object.entries(after).flatMap(([name, value]) =>
    (before[name] ?? value) === value ? [] : `${subject}${name}: ${value} (was ${before[name]})`,
  );
}

function settingsChanges(older: Version, newer: Version): string[] {
  const [before, after] = [older.settings, newer.settings];
  const earlier = new Map(before.assets.map((asset) => [idOf(asset), asset]));
  const kept = new Set(after.assets.map(idOf));
  return [
    ...changedFacts(marketFacts(before), marketFacts(after)),
    ...after.assets.flatMap((asset) => {
      const was = earlier.get(idOf(asset));
      if (!was) return `Added ${asset.name}`;
      return [
        ...(was.name === asset.name ? [] : [`Renamed ${was.name} to ${asset.name}`]),
        ...changedFacts(assetFacts(was, older), assetFacts(asset, newer), `${asset.name}, `),
      ];
    }),
    ...before.assets.flatMap((asset) => (kept.has(idOf(asset)) ? [] : `Left out ${asset.name}`)),
  ];
}

function tableChanges({ summary: older }: Version, { summary: newer }: Version): string[] {
  const [before, after] = [older.assumptions, newer.assumptions];
  if (!before || !after) return [];
  const places = after.assets.map(({ name }) =>
    before.assets.findIndex((row) => row.name === name),
  );
  const correlations = after.assets.flatMap(({ name }, i) =>
    after.assets.slice(0, i).flatMap((other, j) => {
      const [was, is] = [before.correlations[places[i]]?.[places[j]], after.correlations[i][j]];
      if (was === undefined || was === is) return [];
      return `Correlation of ${other.name} and ${name}: ${numeral(is)} (was ${numeral(was)})`;
    }),
  );
  return [...changedFacts({ Returns: before.basis }, { Returns: after.basis }), ...correlations];
}

/** A line for each thing that a version changed. The first version has only its source. */
export function versionChanges(older: Version | undefined, newer: Version): string[] {
  if (!older) return [newer.source];
  const [was, is] = [older, newer].map(({ summary, settings }) =>
    JSON.stringify([summary.used, settings.from, settings.to]),
  );
  // A corrected file can have the name and the dates of the first, so that only its figures tell.
  const isCorrected =
    !newer.summary.assumptions &&
    was === is &&
    JSON.stringify(older.summary.assets) !== JSON.stringify(newer.summary.assets);
  const isNew = older.source !== newer.source || isCorrected;
  const data = isNew ? [`${newer.summary.assumptions ? "Source" : "Data"}: ${newer.source}`] : [];
  return [...settingsChanges(older, newer), ...tableChanges(older, newer), ...data];
}
