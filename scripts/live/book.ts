import { setTimeout as sleep } from "node:timers/promises";
import {
  listReoptimisations,
  type Reoptimisations,
} from "@/lib/server/advice/reoptimisation/list-reoptimisations";
import { getMarket } from "@/lib/server/markets/get-market";
import { changeMarketSettings } from "@/lib/server/markets/versions";
import type { AdvisorActor } from "@/lib/server/platform/actor";

const POLL_MS = 250;
const LIMIT_MS = 5 * 60_000;

/** Makes a version of the market that outdates every recommendation on it. */
export async function raiseCashRate(owner: AdvisorActor, marketId: string): Promise<void> {
  const { settings } = await getMarket(owner, { marketId });
  const cash = { min: 0, max: 1, rate: (settings.cash?.rate ?? 0) + 0.005 };
  await changeMarketSettings(owner, { marketId, settings: { ...settings, cash } });
}

export async function untilReoptimised(
  owner: AdvisorActor,
  marketId: string,
): Promise<Reoptimisations> {
  for (const deadline = Date.now() + LIMIT_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    const reoptimisations = await listReoptimisations(owner, { marketId, page: 1, pageSize: 0 });
    if (reoptimisations.waiting === 0) return reoptimisations;
  }
  throw new Error("Re-optimising did not finish in time.");
}
