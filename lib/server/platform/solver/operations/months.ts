import { BallastError, isBallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import type { NewMonthsInput } from "@/lib/inputs/markets";
import { count, month } from "@/lib/locale/formats";
import { currencyOf } from "@/lib/market/funds/market-currency";
import type { History } from "@/lib/market/history";
import type { MarketSettings } from "@/lib/market/settings";
import type { MonthsPreview } from "@/lib/presentation/upload";
import { AmbiguousFileError } from "@/lib/reading/files/source";
import {
  assertNoDayMissing,
  assertPreviousClose,
  extendHistory,
  matchAssets,
} from "@/lib/reading/funds/add-months";
import { readFunds, type FundReading } from "@/lib/reading/funds/read-funds";
import { readFiles, type Unjoined } from "@/lib/reading/read-history";
import type { InputFile, SavedLayout } from "@/lib/reading/reading";
import { checkVersion, type CheckedVersion } from "./markets";

const MOST_SHOWN = 6;

export type Months = NewMonthsInput & {
  files: InputFile[];
  savedLayouts: SavedLayout[];
  latest: { history: History; settings: MarketSettings; source: string };
};

function readMonthFiles({ files, overrides, savedLayouts, latest }: Months): Unjoined {
  return readFiles(files, overrides, savedLayouts, latest.history.frequency);
}

function joinMonths(all: Unjoined, { latest, currencies, rates }: Months): FundReading {
  const { history, settings } = latest;
  const read = matchAssets(all, history, settings);
  assertPreviousClose(read, history);
  assertNoDayMissing(read, history);
  const currency = currencyOf(latest);
  const earlier = { currency, assets: history.assets, provenance: history.provenance };
  return readFunds(
    read,
    { currency: currency ?? undefined, currencies, rates, trimToRates: true, standIns: [] },
    earlier,
  );
}

interface Extended {
  added: number;
  summary: string;
  warnings: string[];
  version: Months["latest"];
}

function extend(reading: FundReading, { latest, files, overrides }: Months): Extended {
  if (reading.funds.refusal) throw new BallastError("invalid_input", reading.funds.refusal);
  const { history, added, agreed, warnings } = extendHistory(latest.history, reading.history);
  const isUnitGuessed = reading.files.some(
    ({ file, unit }) => unit === "decimal" && !overrides?.files?.[file]?.unit,
  );
  if (warnings.length > 0 && agreed === 0 && isUnitGuessed) {
    throw new BallastError(
      "ambiguous_file",
      `${warnings[0]} Say whether the returns are decimals or percentages.`,
    );
  }
  const { provenance: before = {}, dates, frequency } = history;
  const { converted = [], currency, rates } = reading.history.provenance ?? {};
  const provenance = {
    ...before,
    ...(converted.length > 0 && { currency, rates }),
    converted: [
      ...(before.converted ?? []).filter(
        (old) => !converted.some(({ asset }) => asset === old.asset),
      ),
      ...converted,
    ],
    firstSource: before.firstSource ?? latest.source,
  };
  const { to, ...settings } = latest.settings;
  const last = month(dates[dates.length - 1]);
  const summary =
    `${count(added, `new ${frequency} return`)}, to ${last}.` +
    (agreed > 0
      ? ` The files agree with the market on ${count(agreed, "date")} that it already has.`
      : "");
  return {
    added,
    summary,
    warnings: [
      ...warnings,
      ...(to
        ? [`The market used its history only up to ${to}, and will now use it to the end.`]
        : []),
      ...reading.warnings,
    ],
    version: {
      history: { ...history, provenance },
      settings,
      source: `${provenance.firstSource} Later returns were added up to ${last}, the latest from ${listed(files.map(({ name }) => name))}.`,
    },
  };
}

/** A refusal comes with what was understood, so that the screen can offer a way on. */
export function previewMonths(months: Months): MonthsPreview {
  let read: Unjoined | undefined;
  let reading: FundReading | undefined;
  try {
    read = readMonthFiles(months);
    reading = joinMonths(read, months);
    const { added, summary, warnings, version } = extend(reading, months);
    const { assets, dates, returns } = version.history;
    const shown = -Math.min(added, MOST_SHOWN);
    const latest = { assets, dates: dates.slice(shown), returns: returns.slice(shown) };
    const { files, funds, dropped } = reading;
    return { understood: { files, funds, addition: { summary, warnings, dropped, latest } } };
  } catch (error) {
    if (error instanceof AmbiguousFileError) return { question: error.question };
    if (!read || !isBallastError(error)) throw error;
    return { understood: { files: read.files, funds: reading?.funds, refusal: error.message } };
  }
}

export function readMonths(months: Months): CheckedVersion {
  const reading = joinMonths(readMonthFiles(months), months);
  const { summary, warnings, version } = extend(reading, months);
  const { files, funds, dropped } = reading;
  return checkVersion({
    ...version,
    notes: [summary, ...files.map((file) => file.summary), ...funds.notes, ...dropped, ...warnings],
    layouts: files.flatMap(({ layoutToSave }) => layoutToSave ?? []),
  });
}
