import { splitHouse, type House } from "./houses";
import { ACTIVE_HOUSES } from "./rows/active";
import { EUROPEAN } from "./rows/european";
import { ISHARES_AND_SPDR } from "./rows/ishares-spdr";
import { OTHER_ETF_HOUSES } from "./rows/other-etfs";
import type { Row, Rows } from "./rows/row";
import { SCHWAB_AND_FIDELITY } from "./rows/schwab-fidelity";
import { VANGUARD } from "./rows/vanguard";
import type { Region } from "./tickers";
import { wordsOf } from "./words";

// The rows are model-labelled, from general knowledge of each fund's mandate, not from its filings.

/** The year that the rows describe. */
export const TABLE_YEAR = 2026;

export interface ListedFund {
  tickers: string[];
  house: House;
  name: string;
  region: Region;
  holds: Row[2];
}

function fundsOf(region: Region, ...tables: Rows[]): ListedFund[] {
  return tables.flatMap((table) =>
    (Object.entries(table) as [House, Row[]][]).flatMap(([house, rows]) =>
      rows.map(([tickers, name, holds]) => ({
        tickers: tickers.split(" "),
        house,
        name:
          house === "Other" || splitHouse(wordsOf(name)).house === house
            ? name
            : `${house} ${name}`,
        region,
        holds,
      })),
    ),
  );
}

/** American funds come first, since a ticker with no exchange is most often theirs. */
export const FUND_TABLE: ListedFund[] = [
  ...fundsOf(
    "us",
    VANGUARD,
    ISHARES_AND_SPDR,
    SCHWAB_AND_FIDELITY,
    OTHER_ETF_HOUSES,
    ACTIVE_HOUSES,
  ),
  ...fundsOf("europe", EUROPEAN),
];
