import type { Recommendation } from "@/lib/advice/recommendation";
import { riskLevel } from "@/lib/profile/risk-level";
import type { Transaction } from "@/lib/server/database/client";
import type { Session } from "@/lib/server/database/generated/client";
import { assessHoldings } from "@/lib/server/holdings/assess-holdings";
import type { Holder } from "@/lib/server/holdings/load-holdings";

type StoredLevels = Pick<Session, "riskLevel" | "heldLevel" | "isHeldAssumed" | "mismatch">;

/** Stored on the session so that the dashboard can sort by them. They follow the mix and the holdings. */
export async function levelsOf(
  tx: Transaction,
  holder: Holder,
  { scenarioSet, weights }: Pick<Recommendation, "scenarioSet" | "weights">,
): Promise<StoredLevels> {
  const level = riskLevel(scenarioSet, weights);
  const held = await assessHoldings(tx, holder, scenarioSet);
  return {
    riskLevel: level,
    heldLevel: held && held.level,
    isHeldAssumed: held !== null && held.note !== null,
    mismatch: held && Math.abs(held.level - level),
  };
}
