import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { mayBeSame } from "../files/currencies";
import type { PeriodSeries } from "../history/periods";
import { quoted } from "@/lib/market/wording";
import type { FundOptions } from "@/lib/market/funds/options";
import type { Provenance } from "@/lib/market/funds/provenance";

/** What a market's latest version knows of currencies. */
export interface EarlierCurrencies {
  currency: string | null;
  assets: string[];
  provenance?: Provenance;
}

export interface Currencies {
  market?: string;
  /** By asset: a code, or a sign such as "$" that cannot be the market's. Absent where nothing tells. */
  ofAssets: Map<string, string>;
  warnings: string[];
}

/**
 * An asset's currency is the one given, or else the one its file states, or else the one it had
 * before. An upload that says nothing of currencies is never refused over them.
 */
export function settleCurrencies(
  series: PeriodSeries[],
  { currency, currencies = {}, rates }: FundOptions,
  earlier?: EarlierCurrencies,
): Currencies {
  const given = new Map(Object.entries(currencies));
  const converted = new Map(
    earlier?.provenance?.converted?.map(({ asset, from }) => [asset, from]),
  );
  const named = currency ?? earlier?.currency ?? undefined;
  const ofAssets = new Map<string, string>();
  for (const { name, currency: stated } of series) {
    const fits = (code?: string | null): boolean =>
      !stated || (!!code && mayBeSame(stated, { mark: code, code }));
    const before =
      converted.get(name) ?? (earlier?.assets.includes(name) ? earlier.currency : null);
    const own =
      given.get(name) ??
      stated?.code ??
      (fits(before) ? before : null) ??
      (fits(named) ? undefined : stated?.mark);
    if (own) ofAssets.set(name, own);
  }
  const isAsked =
    currency !== undefined || given.size + converted.size > 0 || Boolean(rates?.length);
  if (isAsked && named === undefined) {
    throw new BallastError("invalid_input", "Name the market's currency, to convert assets to it.");
  }
  const others = series.filter(({ name }) => (ofAssets.get(name) ?? named) !== named);
  if (isAsked || (named && others.length === 0)) return { market: named, ofAssets, warnings: [] };

  const stated = new Set(series.map((one) => one.currency?.code));
  const market = stated.size === 1 ? [...stated][0] : undefined;
  const warning =
    `The market was in ${named}, unlike ${listed(others.map(({ name }) => quoted(name)))}. Nothing was converted, ` +
    `so this version ${market ? `is in ${market}` : "has no currency"}.`;
  return { market, ofAssets, warnings: named ? [warning] : [] };
}
