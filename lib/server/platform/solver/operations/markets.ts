import { previewSettings, type MarketPreview } from "@/lib/advice/market-preview";
import { BallastError, isBallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { USUAL_HORIZON } from "@/lib/inputs/fields";
import type { NewDataInput } from "@/lib/inputs/markets";
import { count, month } from "@/lib/locale/formats";
import { marketFrom, withSettings } from "@/lib/market/assumptions/assumed-market";
import { entryFault } from "@/lib/market/assumptions/correlations";
import { repairCorrelations } from "@/lib/market/assumptions/repair";
import type { Assumed, Worksheet } from "@/lib/market/assumptions/worksheet";
import { carriedSettings, untoldColumns, type EarlierVersion } from "@/lib/market/carried-settings";
import { classDoubts, type ClassDoubt } from "@/lib/market/class-doubts";
import { highStockReturn, modelReturns } from "@/lib/market/expected-returns";
import { assertCurrencyFits } from "@/lib/market/funds/market-currency";
import type { History } from "@/lib/market/history";
import { summariseHistory, type HistorySummary } from "@/lib/market/history-summary";
import { periodReturns, type PeriodReturns } from "@/lib/market/period-returns";
import { buildScenarios, type Scenarios } from "@/lib/market/scenarios";
import { defaultSettings, type AssetClass, type MarketSettings } from "@/lib/market/settings";
import { quoted } from "@/lib/market/wording";
import { assertFeasible } from "@/lib/portfolio/feasibility";
import { describeRepair, sourced, TAKES_NO_FILES } from "@/lib/presentation/assumed";
import {
  highReturnsWarning,
  HISTORY_WARNING,
  unclassifiedWarning,
  usesHistoryMeans,
} from "@/lib/presentation/expected-returns";
import { describeDoubt, type Understood, type UploadPreview } from "@/lib/presentation/upload";
import { AmbiguousFileError } from "@/lib/reading/files/source";
import { readFunds, type FundReading } from "@/lib/reading/funds/read-funds";
import { readFiles } from "@/lib/reading/read-history";
import type { InputFile, SavedLayout } from "@/lib/reading/reading";

export { expectedReturnRows, previewSettings } from "@/lib/advice/market-preview";

/** A version of a market that is known to give scenarios and a portfolio. */
export interface CheckedVersion {
  history: History;
  settings: MarketSettings;
  summary: HistorySummary;
  source: string;
  /** What a preview would have said, for a program that uploads without one. */
  notes: string[];
  /** New assets whose class was neither given nor told by their name, or is in doubt. */
  unclassified?: string[];
  /** The columns that were picked for its files, for the firm to remember. */
  layouts?: SavedLayout[];
}

export function feasibleScenarios(input: {
  history: History;
  settings: MarketSettings;
  horizonMonths: number;
}): Scenarios {
  const scenarios = buildScenarios(input.history, input.settings, input.horizonMonths);
  assertFeasible(scenarios.market, scenarios.constraints);
  return scenarios;
}

export function versionReturns(input: {
  history: History;
  settings: MarketSettings;
}): PeriodReturns {
  return periodReturns(input.history, input.settings);
}

function readUpload({ files, overrides, savedLayouts, earlier, ...options }: Upload): FundReading {
  if (earlier?.summary.assumptions) throw new BallastError("invalid_input", TAKES_NO_FILES);
  // Settings that only repeat the market's currency ask for no conversion.
  const named = options.settings?.currency;
  const currency = options.currency ?? (named === earlier?.currency ? undefined : named);
  return readFunds(
    readFiles(files, overrides, savedLayouts),
    { ...options, currency },
    earlier && {
      currency: earlier.currency,
      assets: earlier.summary.assets.map(({ name }) => name),
      provenance: earlier.summary.provenance,
    },
  );
}

function readUsable(upload: Upload): FundReading {
  const reading = readUpload(upload);
  if (reading.funds.refusal) throw new BallastError("invalid_input", reading.funds.refusal);
  return reading;
}

export function previewFiles(upload: Upload): UploadPreview {
  try {
    return { understood: understand(readUpload(upload), upload.earlier) };
  } catch (error) {
    if (error instanceof AmbiguousFileError) return { question: error.question };
    throw error;
  }
}

/** The classes that a market already has are settled, and so are those of the assets that it left out. */
function newDoubts(
  history: History,
  earlier?: EarlierVersion,
  given: ReadonlyMap<string, AssetClass> = new Map(),
): ClassDoubt[] {
  const known = new Set(earlier?.summary.assets.map(({ name }) => name));
  const settled = new Map(given);
  for (const { column, assetClass } of earlier?.settings.assets ?? [])
    settled.set(column, assetClass);
  return classDoubts(history, settled).filter(({ column }) => !known.has(column));
}

function understand(
  { history, assets, warnings, ...reading }: FundReading,
  earlier?: EarlierVersion,
): Understood {
  const settings = defaultSettings(history);
  const understood = {
    ...reading,
    warnings,
    summary: summariseHistory(history, settings),
    classDoubts: newDoubts(history, earlier),
  };
  try {
    const all = [...warnings, ...buildScenarios(history, settings, USUAL_HORIZON).warnings];
    return { ...understood, warnings: all, refusal: null };
  } catch (error) {
    if (!isBallastError(error)) throw error;
    return { ...understood, refusal: error.message };
  }
}

export function checkVersion(given: Omit<CheckedVersion, "summary">): CheckedVersion {
  const { assumptions } = given.history;
  const version = assumptions
    ? { ...given, ...sourced(withSettings({ assumptions, settings: given.settings })) }
    : given;
  assertCurrencyFits(version, version.history.provenance);
  const { warnings } = feasibleScenarios({ ...version, horizonMonths: USUAL_HORIZON });
  const stocks = highStockReturn(modelReturns(version.history, version.settings).expected);
  const cautions = [
    stocks ? highReturnsWarning(stocks) : [],
    usesHistoryMeans(version.settings) ? HISTORY_WARNING : [],
    unclassifiedWarning(version.settings) ?? [],
  ].flat();
  return {
    ...version,
    notes: [...version.notes, ...warnings, ...cautions],
    summary: summariseHistory(version.history, version.settings),
  };
}

export function assumedVersion(input: {
  worksheet: Worksheet;
  earlier?: Assumed;
  repair?: boolean;
}): CheckedVersion {
  const { worksheet, earlier, repair } = input;
  const { correlations, changes } =
    repair && !entryFault(worksheet)
      ? repairCorrelations(worksheet)
      : { ...worksheet, changes: [] };
  const market = marketFrom({ ...worksheet, correlations }, earlier);
  const notes = describeRepair(changes).map((change) => `Repaired. ${change}`);
  return checkVersion({ ...sourced(market), notes });
}

type Upload = NewDataInput & {
  files: InputFile[];
  earlier?: EarlierVersion & { currency: string | null };
  savedLayouts?: SavedLayout[];
};

function settingsFor(
  history: History,
  { settings, classes = {}, earlier }: Upload,
): Pick<CheckedVersion, "settings" | "unclassified" | "notes"> {
  if (settings) return { settings, notes: [] };
  const { assets } = history;
  const given = new Map(Object.entries(classes));
  const stranger = [...given.keys()].find((name) => !assets.includes(name));
  if (stranger !== undefined) {
    throw new BallastError(
      "invalid_input",
      `A class is given for ${quoted(stranger)}, which the files do not hold.`,
    );
  }
  const untold = untoldColumns(assets, earlier).filter((name) => !given.has(name));
  const doubts = newDoubts(history, earlier, given);
  for (const { column, likely } of doubts) given.set(column, likely);
  const notes = [
    ...(untold.length > 0 ? [`The name does not tell the class of ${listed(untold)}.`] : []),
    ...doubts.map(
      (doubt) =>
        `${quoted(doubt.column)} is ${describeDoubt(doubt)}, so it counts as ${doubt.likely}.`,
    ),
  ];
  return {
    settings: carriedSettings(assets, earlier, given),
    unclassified: [...untold, ...doubts.map(({ column }) => column)],
    notes: notes.map((note) => `${note} Send its class in \`classes\`, or change the settings.`),
  };
}

export function previewUpload(upload: Upload & { minPosition: number }): MarketPreview {
  const { history } = readUsable(upload);
  const { settings } = settingsFor(history, upload);
  return previewSettings({ history, settings, minPosition: upload.minPosition });
}

export function readVersion(upload: Upload): CheckedVersion {
  const { files } = upload;
  const { history, dropped, warnings, funds, ...reading } = readUsable(upload);
  const notes = [
    ...reading.files.map(({ summary }) => summary),
    ...funds.notes,
    ...dropped,
    ...warnings,
  ];
  const { dates, frequency } = history;
  const source =
    `${count(dates.length, `${frequency} return`)} from ${month(dates[0])} to ` +
    `${month(dates[dates.length - 1])}, read from ${listed(files.map(({ name }) => name))}.`;
  const classed = settingsFor(history, upload);
  const { settings, unclassified } = classed;
  const layouts = reading.files.flatMap(({ layoutToSave }) => layoutToSave ?? []);
  return checkVersion({
    history,
    source,
    notes: [...notes, ...classed.notes],
    settings: { ...settings, currency: funds.currency },
    unclassified,
    layouts,
  });
}
