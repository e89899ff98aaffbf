import { localDay } from "@/lib/locale/formats";
import { isOutdated, type MarketKind } from "@/lib/market/assumptions/table";
import { lacksDefaults } from "@/lib/market/carried-settings";
import { currencyOf } from "@/lib/market/funds/market-currency";
import { storedSettingsSchema } from "@/lib/market/settings";
import type { Actor } from "@/lib/server/platform/actor";
import { db, fromJson } from "@/lib/server/platform/database/client";

/** A market as its latest version stands. */
export interface MarketSummary {
  id: string;
  name: string;
  kind: MarketKind;
  builtIn: boolean;
  currency: string | null;
  version: number;
  source: string;
  /** Of its history. Assumptions have one date, which is both. */
  firstDate: string;
  lastDate: string;
  /** Its assumptions are over a year old. */
  isOutdated: boolean;
  assets: string[];
  cashRate: number | null;
  /** On an earlier release's expected returns, so it is offered today's. */
  lacksDefaults: boolean;
}

export async function listMarkets({ firmId }: Actor): Promise<MarketSummary[]> {
  const markets = await db().market.findMany({
    where: { firmId },
    orderBy: { createdAt: "asc" },
    include: {
      versions: { orderBy: { number: "desc" }, take: 1, omit: { history: true, summary: true } },
    },
  });
  return markets.map(({ id, name, kind, builtIn, versions: [latest] }) => {
    const settings = fromJson(storedSettingsSchema, latest.settings);
    const { assets, cash } = settings;
    const { number, source, firstDate, lastDate } = latest;
    return {
      id,
      name,
      kind,
      builtIn,
      currency: currencyOf({ source, settings }),
      version: number,
      source,
      firstDate,
      lastDate,
      isOutdated: kind === "assumptions" && isOutdated(lastDate, localDay(new Date())),
      assets: assets.map((asset) => asset.name),
      cashRate: cash?.rate ?? null,
      lacksDefaults: lacksDefaults(settings),
    };
  });
}
