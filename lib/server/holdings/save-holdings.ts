import type { Holding } from "@/lib/advice/holdings";
import { listed } from "@/lib/format/lists";
import type { OneFileInput } from "@/lib/inputs/layouts";
import { MOST_HOLDINGS, type HoldingsInput } from "@/lib/inputs/holdings";
import type { SessionRef } from "@/lib/inputs/sessions";
import { checkLimit } from "@/lib/market/limits";
import type { FileQuestion, InputFile, Position } from "@/lib/reading/reading";
import { lockGoal } from "@/lib/server/goals/find-goal";
import type { Actor } from "@/lib/server/actor";
import { audit } from "@/lib/server/audit/record";
import { db } from "@/lib/server/database/client";
import { transact } from "@/lib/server/database/transact";
import { listLayouts, saveLayout } from "@/lib/server/layouts/layouts";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { findSession } from "@/lib/server/sessions/find-session";
import { compute } from "@/lib/server/solver/pool";
import { refreshDrift } from "./drift";
import { holderOf, mapPositions, symbolKey } from "./load-holdings";
import { checkAssets, rememberChoices } from "./remember-choices";

export interface ReadHoldings {
  holdings: Holding[];
  notes: string[];
  /** Those of the notes that leave a doubt. */
  warnings: string[];
}

function currencyDoubts(positions: Position[], currency: string): string[] {
  const foreign = positions.filter((each) => (each.currency ?? currency) !== currency);
  if (foreign.length === 0) return [];
  const codes = listed([...new Set(foreign.flatMap((each) => each.currency ?? []))]);
  return [
    `The file values ${listed(foreign.map(({ symbol }) => symbol))} in ${codes}, and this session is in ${currency}. Nothing was converted: correct the values and costs before you save.`,
  ];
}

/** Stores only the columns, if they were picked: the advisor checks what was read, and maps what is new. */
export async function readHoldings(
  actor: Actor,
  { sessionId, file, overrides }: SessionRef & OneFileInput & { file: InputFile },
): Promise<ReadHoldings | { question: FileQuestion }> {
  const { firmId, scenarioSetId, currency } = await findSession(actor, sessionId);
  const savedLayouts = await listLayouts(actor, "positions");
  const preview = await compute(
    "previewPositions",
    { ...file, overrides, savedLayouts },
    { firmId, lane: "slow" },
  );
  if ("question" in preview) return preview;
  const { positions, notes, warnings, layoutToSave } = preview.read;
  checkLimit(file.name, positions.length, MOST_HOLDINGS, "holdings");
  if (layoutToSave) await transact((tx) => saveLayout(tx, actor, "positions", layoutToSave));
  const whole = positions.map(({ value, costBasis, ...position }) => ({
    ...position,
    value: Math.round(value),
    costBasis: costBasis && Math.round(costBasis),
  }));
  const foreign = currencyDoubts(positions, currency);
  const set = await loadScenarioSet(firmId, scenarioSetId);
  return {
    holdings: await mapPositions(db(), firmId, set, whole),
    notes: [...foreign, ...notes],
    warnings: [...foreign, ...warnings],
  };
}

/** Replaces what the session's goal holds in its currency, and returns that as it is now mapped. */
export async function saveHoldings(
  actor: Actor,
  { sessionId, holdings, smallestTrade }: HoldingsInput,
): Promise<{ holdings: Holding[] }> {
  const session = await findSession(actor, sessionId);
  const holder = await holderOf(actor, session);
  const { firmId, clientId, goalId } = holder;
  const set = await loadScenarioSet(firmId, session.scenarioSetId);
  checkAssets(set, holdings);
  const rows = await transact(async (tx) => {
    // Or two saves at once would each add their rows.
    await lockGoal(tx, holder);
    const kept = await tx.holding.findMany({ where: { ...holder, keptShare: { gt: 0 } } });
    const keptShares = new Map(kept.map((row) => [symbolKey(row.symbol), row.keptShare]));
    const data = holdings.map(({ asset, parts, isConfirmed, kind, ...position }) => ({
      ...position,
      ...holder,
      keptShare: keptShares.get(symbolKey(position.symbol)),
    }));
    await tx.holding.deleteMany({ where: holder });
    await tx.holding.createMany({ data });
    if (smallestTrade !== undefined) {
      await tx.goal.updateMany({ where: { firmId, id: goalId }, data: { smallestTrade } });
    }
    await rememberChoices(tx, actor, set, holdings);
    await audit(tx, actor, "holdings.recorded", {
      clientId,
      sessionId,
      detail: { count: holdings.length },
    });
    return data;
  });
  await refreshDrift(firmId, { id: goalId });
  return { holdings: await mapPositions(db(), firmId, set, rows) };
}
