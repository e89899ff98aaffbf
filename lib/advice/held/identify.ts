import { classesOf } from "@/lib/market/classes";
import { fundOrCompany } from "@/lib/market/fund-table/fund-or-company";
import { identifyFund } from "@/lib/market/fund-table/identify-fund";
import { isMutualFund, looksLikeTicker } from "@/lib/market/fund-table/tickers";
import { wordsOf } from "@/lib/market/fund-table/words";
import type { AssetClass } from "@/lib/market/settings";
import type { HoldingKind } from "../holdings";

export interface Named {
  symbol: string;
  description: string;
  /** In a broker's own words. Some call every listed fund "Equity", so only "fund" is believed. */
  securityType?: string;
}

const FUND_TYPE = /\b(funds?|etfs?|etp|money market|cash|bonds?|fixed income)\b/i;
/** Any company may be described by these. */
const VAGUE = /\b(stock|shares|equity)\b/gi;

/** The class that a holding's ticker, name or type tells, if any does. */
export function classTold({
  symbol,
  description,
  securityType = "",
}: Named): AssetClass | undefined {
  const words = [symbol, description, securityType].map((each) => each.replace(VAGUE, ""));
  return classesOf(words).find((assetClass) => assetClass !== undefined);
}

export const isSteady = (assetClass?: AssetClass): boolean =>
  assetClass === "bonds" || assetClass === "cash";

/** Where nothing tells, it is a company: that is the cautious mistake. */
export function guessKind(holding: Named): HoldingKind {
  const { symbol, description, securityType = "" } = holding;
  if (identifyFund(holding) || isMutualFund(symbol.toUpperCase())) return "fund";
  if (FUND_TYPE.test(securityType)) return "fund";
  const name = description || symbol;
  return (
    (looksLikeTicker(name) && name === symbol ? undefined : fundOrCompany(wordsOf(name))) ??
    "company"
  );
}
