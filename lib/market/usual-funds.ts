// Model-labelled, and a starting point for a firm to check. Fees are yearly decimals.
import type { MarketSettings } from "./settings";
import type { StandardId } from "./standard-assets";

/** The suggested funds are listed in the United States, and are not sold to the public in Europe. */
export const SUGGESTED_CURRENCY = "USD";

const SUGGESTED: Partial<Record<StandardId, [symbol: string, name: string]>> = {
  usLarge: ["VOO", "Vanguard S&P 500 ETF"],
  usSmall: ["VB", "Vanguard Small-Cap ETF"],
  developed: ["VEA", "Vanguard FTSE Developed Markets ETF"],
  emerging: ["VWO", "Vanguard FTSE Emerging Markets ETF"],
  realEstate: ["SCHH", "Schwab US REIT ETF"],
  usBonds: ["BND", "Vanguard Total Bond Market ETF"],
  shortBonds: ["BSV", "Vanguard Short-Term Bond ETF"],
  inflationBonds: ["SCHP", "Schwab US TIPS ETF"],
  highYield: ["USHY", "iShares Broad USD High Yield Corporate Bond ETF"],
  internationalBonds: ["BNDX", "Vanguard Total International Bond ETF"],
  gold: ["GLDM", "SPDR Gold MiniShares"],
  longTreasuries: ["VGLT", "Vanguard Long-Term Treasury ETF"],
  commodities: ["BCI", "abrdn Bloomberg All Commodity Strategy ETF"],
};

/** The index funds that models most often hold, by their fee in basis points. */
const BASIS_POINTS: [number, string][] = [
  [1.5, "FXAIX FSKAX"],
  [2, "SPLG SPYM SWPPX"],
  [2.5, "FXNAX"],
  [3, "VOO VTI IVV ITOT SCHB SCHX VEA SCHF BND AGG SCHZ BSV BIV SCHP VTIP VGSH VGIT VGLT"],
  [3, "VCSH VCIT SPTM SPDW SPAB SCHO SCHR STIP VTEB SWTSX"],
  [3.5, "FSPSX"],
  [4, "VFIAX VTSAX VBTLX VV VO VUG VTV VEU SCHA SCHG IDEV"],
  [5, "VB VXUS IJH MUB BNDW GOVT SPHY"],
  [6, "VT IJR SCHD VYM IUSB"],
  [7, "VWO BNDX SCHH IEFA IXUS SPEM IAGG"],
  [8, "USHY"],
  [9, "IEMG SGOV VTIAX SPY"],
  [10, "GLDM"],
  [13, "VNQ"],
  [14, "BIL LQD"],
  [15, "TLT IEF SHY"],
  [18, "TIP"],
  [19, "IWM"],
  [25, "IAU"],
  [26, "BCI"],
  [32, "EFA"],
  [40, "GLD"],
  [49, "HYG"],
];

const FEES = new Map(
  BASIS_POINTS.flatMap(([points, symbols]) =>
    symbols.split(" ").map((symbol) => [symbol, Number(`${points}e-4`)] as const),
  ),
);

export const usualFee = (symbol: string): number | undefined => FEES.get(symbol.toUpperCase());

/** Gives a cheap index fund and its fee to each standard asset that has neither, in a dollar market. */
export function withSuggestedFunds(settings: MarketSettings): MarketSettings {
  if (settings.currency !== SUGGESTED_CURRENCY) return settings;
  const assets = settings.assets.map((asset) => {
    const suggested = asset.standard && SUGGESTED[asset.standard];
    if (!suggested || asset.fund || asset.fee > 0) return asset;
    const [symbol, name] = suggested;
    return { ...asset, fee: usualFee(symbol) ?? 0, fund: { symbol, name, isSuggested: true } };
  });
  return { ...settings, assets };
}
