import { cache } from "react";
import { marketRefSchema } from "@/lib/inputs/markets";
import { getMarket, type MarketDetail } from "@/lib/server/markets/get-market";
import { loadPage, type PageProps } from "@/lib/server/web/http/page";

// The layout and its page both ask, and share one load.
const load = cache((marketId: string) => loadPage(marketRefSchema, { marketId }, getMarket));

export async function loadMarket(params: PageProps["params"]): Promise<MarketDetail> {
  return load((await params).marketId);
}
