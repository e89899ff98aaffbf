import { USUAL_HORIZON } from "@/lib/inputs/fields";
import type { MarketRef } from "@/lib/inputs/markets";
import type { MarketKind } from "@/lib/market/assumptions/table";
import { currencyOf } from "@/lib/market/funds/market-currency";
import { historySummarySchema, type HistorySummary } from "@/lib/market/history-summary";
import { CASH_NAME, storedSettingsSchema, type MarketSettings } from "@/lib/market/settings";
import type { Constraints } from "@/lib/portfolio/constraints";
import { found, type Actor } from "@/lib/server/platform/actor";
import { db, fromJson } from "@/lib/server/platform/database/client";
import { latestScenarioSetId, loadScenarioSet } from "./scenario-sets";

export interface VersionEntry {
  id: string;
  number: number;
  source: string;
  createdAt: Date;
}

/** A market as its latest version stands. */
export interface MarketDetail {
  id: string;
  name: string;
  kind: MarketKind;
  builtIn: boolean;
  currency: string | null;
  /** Newest first. */
  versions: VersionEntry[];
  settings: MarketSettings;
  summary: HistorySummary;
  /** The names that a portfolio can hold, with cash last. */
  assets: string[];
}

export async function getMarket({ firmId }: Actor, { marketId }: MarketRef): Promise<MarketDetail> {
  const { id, name, kind, builtIn, versions } = found(
    await db().market.findFirst({
      where: { firmId, id: marketId },
      include: {
        versions: {
          orderBy: { number: "desc" },
          select: { id: true, number: true, source: true, createdAt: true },
        },
      },
    }),
    "market",
  );
  const latest = await db().marketVersion.findFirstOrThrow({
    where: { firmId, id: versions[0].id },
    select: { settings: true, summary: true },
  });
  const settings = fromJson(storedSettingsSchema, latest.settings);
  const assets = [
    ...settings.assets.map(({ name }) => name),
    ...(settings.cash ? [CASH_NAME] : []),
  ];
  const summary = fromJson(historySummarySchema, latest.summary);
  const currency = currencyOf({ source: versions[0].source, settings });
  return { id, name, kind, builtIn, currency, versions, settings, summary, assets };
}

/** How the market stands for a session over the usual horizon. */
export async function getReadiness(
  { firmId }: Actor,
  { id }: MarketDetail,
): Promise<{ scenarios: number; constraints: Constraints; warnings: string[] }> {
  const scenarioSetId = await latestScenarioSetId(firmId, id, USUAL_HORIZON);
  const { periods, constraints, warnings } = await loadScenarioSet(firmId, scenarioSetId);
  return { scenarios: periods.length, constraints, warnings };
}
