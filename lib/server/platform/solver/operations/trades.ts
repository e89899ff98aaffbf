import type { TradeList } from "@/lib/advice/held/trade-list";
import { tradeList as listTrades, type TradeTerms } from "@/lib/advice/held/trades";
import type { Holding } from "@/lib/advice/holdings";
import type { Advised } from "@/lib/advice/investments";

export function tradeList(input: {
  holdings: Holding[];
  target: Advised;
  terms: TradeTerms;
}): TradeList | null {
  return listTrades(input.holdings, input.target, input.terms);
}
