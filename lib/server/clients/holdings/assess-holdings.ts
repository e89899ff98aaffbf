import { baseOf } from "@/lib/advice/held/kept";
import { heldRisk, modelHoldings, type HeldRisk } from "@/lib/advice/held/standing";
import type { Holding } from "@/lib/advice/holdings";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import type { SessionRef } from "@/lib/inputs/sessions";
import { heldRiskNotes } from "@/lib/presentation/held-risk";
import { accountsOf } from "@/lib/server/clients/accounts/find-accounts";
import { findSession } from "@/lib/server/clients/sessions/find-session";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import type { Actor } from "@/lib/server/platform/actor";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import { holderOf, loadHoldings, type Holder } from "./load-holdings";

export interface AssessedHoldings extends HeldRisk {
  /** What is concentrated or assumed. Show it wherever the figures are. */
  note: string | null;
}

export function assessed(holdings: Holding[], set: ScenarioSet): AssessedHoldings | null {
  const held = modelHoldings(holdings, baseOf(set));
  if (!held) return null;
  const risk = heldRisk(held, baseOf(set));
  return { ...risk, note: heldRiskNotes(risk).join(" ") || null };
}

/** The risk of what a goal holds, with nothing left out. Null where it holds nothing. */
export async function assessHoldings(
  tx: Transaction,
  holder: Holder,
  set: ScenarioSet,
): Promise<AssessedHoldings | null> {
  return assessed(await loadHoldings(tx, holder, set), set);
}

export async function getHoldings(
  actor: Actor,
  { sessionId }: SessionRef,
): Promise<{ holdings: Holding[]; risk: AssessedHoldings | null; version: number }> {
  const session = await findSession(actor, sessionId);
  const set = await loadScenarioSet(session.firmId, session.scenarioSetId);
  const holder = await holderOf(actor, session);
  const [account] = await accountsOf(db(), holder);
  const holdings = await loadHoldings(db(), holder, set);
  return { holdings, risk: assessed(holdings, set), version: account?.holdingsVersion ?? 0 };
}
