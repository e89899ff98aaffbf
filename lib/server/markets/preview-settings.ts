import { LRUCache } from "lru-cache";
import type { ExpectedReturnRow, MarketPreview } from "@/lib/advice/market-preview";
import type { MarketRef, PreviewDataInput, PreviewSettingsInput } from "@/lib/inputs/markets";
import { historySchema, type History } from "@/lib/market/history";
import { storedSettingsSchema, type MarketSettings } from "@/lib/market/settings";
import type { InputFile } from "@/lib/reading/reading";
import { getAdviceRules } from "@/lib/server/firm/advice-rules";
import type { Actor } from "@/lib/server/platform/actor";
import { db, fromJson } from "@/lib/server/platform/database/client";
import { compute } from "@/lib/server/platform/solver/pool";
import { getMarket } from "./get-market";
import { listLayouts } from "./layouts";
import { latestVersionId } from "./scenario-sets";

// A version never changes, so no process can hold a stale copy.
const cached = new LRUCache<string, ExpectedReturnRow[]>({ max: 100 });

async function loadVersion(
  firmId: string,
  id: string,
): Promise<{ history: History; settings: MarketSettings }> {
  const { history, settings } = await db().marketVersion.findFirstOrThrow({
    where: { firmId, id },
    select: { history: true, settings: true },
  });
  return {
    history: fromJson(historySchema, history),
    settings: fromJson(storedSettingsSchema, settings),
  };
}

/** The latest version's expected returns, by each source. */
export async function getExpectedReturns(
  { firmId }: Actor,
  { marketId }: MarketRef,
): Promise<ExpectedReturnRow[]> {
  const id = await latestVersionId(firmId, marketId);
  const rows =
    cached.get(id) ??
    (await compute("expectedReturnRows", await loadVersion(firmId, id), { firmId, lane: "slow" }));
  cached.set(id, rows);
  return rows;
}

/** What a market's history would give under these settings, or its own. It stores nothing. */
export async function previewMarketSettings(
  { firmId }: Actor,
  { marketId, settings }: PreviewSettingsInput,
): Promise<MarketPreview> {
  const latest = await loadVersion(firmId, await latestVersionId(firmId, marketId));
  const { minPosition } = await getAdviceRules({ firmId });
  return compute(
    "previewSettings",
    { ...latest, settings: settings ?? latest.settings, minPosition },
    { firmId, lane: "slow" },
  );
}

/** The same for files that are not saved yet. */
export async function previewUploadSettings(
  actor: Actor,
  { marketId, ...data }: PreviewDataInput & { files: InputFile[] },
): Promise<MarketPreview> {
  const { firmId } = actor;
  const earlier = marketId ? await getMarket(actor, { marketId }) : undefined;
  const savedLayouts = await listLayouts(actor, "market");
  const { minPosition } = await getAdviceRules({ firmId });
  return compute(
    "previewUpload",
    { ...data, earlier, savedLayouts, minPosition },
    { firmId, lane: "slow" },
  );
}
