import { STANDARD_WORKSHEET } from "./standard-table";
import { marketFrom, type AssumedMarket } from "./assumed-market";

export const STANDARD_MARKET_NAME = "World stocks and bonds";

/** The market that every firm starts with. */
export function standardMarket(): AssumedMarket {
  return marketFrom(STANDARD_WORKSHEET);
}
