import type { Holding } from "@/lib/advice/holdings";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import type { OneFileInput } from "@/lib/inputs/layouts";
import { MOST_HOLDINGS, type HoldingsInput } from "@/lib/inputs/holdings";
import type { SessionRef } from "@/lib/inputs/sessions";
import { checkLimit } from "@/lib/market/limits";
import type { InputFile, Position } from "@/lib/reading/reading";
import { lockGoal } from "@/lib/server/goals/find-goal";
import type { Actor } from "@/lib/server/actor";
import { audit } from "@/lib/server/audit/record";
import { db, type Transaction } from "@/lib/server/database/client";
import { transact } from "@/lib/server/database/transact";
import { enqueue } from "@/lib/server/jobs/enqueue";
import { listLayouts, saveLayout } from "@/lib/server/layouts/layouts";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { findSession } from "@/lib/server/sessions/find-session";
import { compute } from "@/lib/server/solver/pool";
import { refreshDrift } from "./drift";
import { holderOf, loadMappings, mapPositions, symbolKey } from "./load-holdings";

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
): Promise<ReadHoldings> {
  const { firmId, scenarioSetId, currency } = await findSession(actor, sessionId);
  const savedLayouts = await listLayouts(actor, "positions");
  const { positions, notes, warnings, layoutToSave } = await compute(
    "readPositions",
    { ...file, overrides, savedLayouts },
    { firmId, lane: "slow" },
  );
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

/** Remembers, for the whole firm, each symbol whose asset or kind the advisor chose or changed. */
async function remember(
  tx: Transaction,
  actor: Actor,
  set: ScenarioSet,
  holdings: HoldingsInput["holdings"],
): Promise<void> {
  const { firmId } = actor;
  const { marketId } = set.origin;
  const before = await mapPositions(tx, firmId, set, holdings);
  const known = await loadMappings(tx, firmId, set, holdings);
  const changed = holdings.flatMap(({ symbol: typed, asset: given, kind }, i) => {
    const symbol = symbolKey(typed);
    const asset = given === null ? "" : given || before[i].asset;
    if (asset === before[i].asset && (kind ?? before[i].kind) === before[i].kind) return [];
    return { firmId, marketId, symbol, asset, kind: kind ?? known.get(symbol)?.kind };
  });
  if (changed.length === 0) return;
  const symbols = changed.map(({ symbol }) => symbol);
  await tx.symbolMapping.deleteMany({ where: { firmId, marketId, symbol: { in: symbols } } });
  await tx.symbolMapping.createMany({ data: changed, skipDuplicates: true });
  await audit(tx, actor, "symbols.mapped", { detail: { marketId, count: changed.length } });
  await enqueue(tx, "refresh-drift", { firmId, symbols });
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
  const stranger = holdings.find(({ asset }) => asset && !set.market.assets.includes(asset));
  if (stranger) {
    throw new BallastError("invalid_input", `This market has no asset "${stranger.asset}".`);
  }
  const rows = await transact(async (tx) => {
    // Or two saves at once would each add their rows.
    await lockGoal(tx, holder);
    const kept = await tx.holding.findMany({ where: { ...holder, keptShare: { gt: 0 } } });
    const keptShares = new Map(kept.map((row) => [symbolKey(row.symbol), row.keptShare]));
    const data = holdings.map(({ asset, kind, ...position }) => ({
      ...position,
      ...holder,
      keptShare: keptShares.get(symbolKey(position.symbol)),
    }));
    await tx.holding.deleteMany({ where: holder });
    await tx.holding.createMany({ data });
    if (smallestTrade !== undefined) {
      await tx.goal.updateMany({ where: { firmId, id: goalId }, data: { smallestTrade } });
    }
    await remember(tx, actor, set, holdings);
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
