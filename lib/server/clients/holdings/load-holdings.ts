import { keepsSchema, keptShareOf } from "@/lib/advice/adjustments";
import type { Holding } from "@/lib/advice/holdings";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import { loadPositions, type HeldPosition } from "@/lib/server/clients/accounts/valuations";
import { findClientGoal } from "@/lib/server/clients/goals/find-goal";
import { mapPositions } from "@/lib/server/markets/models/map-positions";
import type { Actor } from "@/lib/server/platform/actor";
import { db, fromJson, type Transaction } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";

export type Holder = Pick<Session, "firmId" | "goalId" | "currency" | "keeps">;

/** Through a partner's session, the holdings are the partner's own and not the household's. */
export async function holderOf(
  actor: Actor,
  { firmId, clientId, goalId, currency, keeps, jointSessionId }: Session,
): Promise<Holder & { clientId: string }> {
  const own = jointSessionId && (await findClientGoal(db(), actor, { clientId })).id;
  return { firmId, clientId, goalId: own || goalId, currency, keeps };
}

/** What a goal's accounts hold together, or what one of them holds. */
export async function loadHoldings(
  tx: Transaction,
  holder: Holder,
  set: ScenarioSet,
  accountId?: string,
): Promise<Holding[]> {
  return countHoldings(tx, holder, set, await loadPositions(tx, holder, accountId));
}

export function countHoldings(
  tx: Transaction,
  holder: Holder,
  set: ScenarioSet,
  positions: HeldPosition[],
): Promise<Holding[]> {
  const keeps = fromJson(keepsSchema, holder.keeps);
  const marked = positions.map((each) => ({ ...each, keptShare: keptShareOf(each, keeps) }));
  return mapPositions(tx, holder.firmId, set, marked);
}
