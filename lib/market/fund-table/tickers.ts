export type Region = "us" | "europe" | "elsewhere";

/** As Yahoo, Reuters, Bloomberg, Google and brokers write them, before or after the ticker. */
const EXCHANGES: Record<Region, string> = {
  us: "US O OQ N P K UP UQ UN UF NYSE NYSEARCA ARCA ARCX NASDAQ XNAS XNYS AMEX NYSEAMERICAN BATS CBOE MUTF",
  europe:
    "L LN LON LSE XLON UK GB AS NA AMS XAMS DE GY GR F ETR FRA XETR XETRA PA FP EPA XPAR MI IM BIT XMIL " +
    "SW S SWX XSWX VX IR BR MC VI ST CO HE LS",
  elsewhere: "TO V CN CT TSX TSE NE AX AU ASX NZ HK T JP SI NS BO SA MX JO KS TW SS SZ",
};

function regionOf(code: string): Region | undefined {
  const regions: Region[] = ["us", "europe", "elsewhere"];
  return regions.find((region) => EXCHANGES[region].split(" ").includes(code));
}

/** "VWRL.L", "LON:VWRL", "VWRL LN Equity" and "SPAXX**" each hold a ticker, and may say where it trades. */
export function readTicker(symbol: string): { ticker: string; region?: Region } {
  const ticker = symbol
    .toUpperCase()
    .replace(/[*†$]/g, "")
    .trim()
    .replace(/(?<= \w\w) EQUITY$/, "");
  const [, left, mark, right] = /^(\w+)([.: -]) ?(\w+)$/.exec(ticker) ?? [];
  if (!mark) return { ticker };
  if (mark === ":" && left.length > 2 && regionOf(left))
    return { ticker: right, region: regionOf(left) };
  return regionOf(right) ? { ticker: left, region: regionOf(right) } : { ticker };
}

/** In the United States, five letters that end in X are a mutual fund's, and in XX a money market fund's. */
export const isMutualFund = (ticker: string): boolean => /^[A-Z]{4}X$/.test(ticker);
export const isMoneyMarket = (ticker: string): boolean => /^[A-Z]{3}XX$/.test(ticker);

/** Such a symbol is not to be read as a short form: EQT is a company, and no "equity". */
export function looksLikeTicker(symbol: string): boolean {
  const { ticker } = readTicker(symbol);
  const isWord =
    /^(CASH|GOLD|BONDS?|STOCKS?|TIPS|REITS?|EM|EAFE|GILTS|T?BILLS|TBILL|SMALL|LARGE|WORLD|US|UK|USA)$/.test(
      ticker,
    );
  return /^[A-Z]{1,5}$/.test(ticker) && !isWord && !/^[A-Z][a-z]{3}/.test(symbol);
}
