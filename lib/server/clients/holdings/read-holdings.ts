import type { Holding } from "@/lib/advice/holdings";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import { listed } from "@/lib/format/lists";
import type { AccountRef } from "@/lib/inputs/accounts";
import { MOST_HOLDINGS } from "@/lib/inputs/holdings";
import type { OneFileInput } from "@/lib/inputs/layouts";
import type { SessionRef } from "@/lib/inputs/sessions";
import { checkLimit } from "@/lib/market/limits";
import type { FileQuestion, InputFile, Position } from "@/lib/reading/reading";
import { getAccount } from "@/lib/server/clients/accounts/get-account";
import { findSession } from "@/lib/server/clients/sessions/find-session";
import { listLayouts, saveLayout } from "@/lib/server/markets/layouts";
import { mapPositions } from "@/lib/server/markets/models/map-positions";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { compute } from "@/lib/server/platform/solver/pool";

export interface ReadHoldings {
  holdings: Holding[];
  notes: string[];
  /** Those of the notes that leave a doubt. */
  warnings: string[];
}

type Reading = ReadHoldings | { question: FileQuestion };

type Upload = OneFileInput & { file: InputFile };

function currencyDoubts(positions: Position[], currency: string): string[] {
  const foreign = positions.filter((each) => (each.currency ?? currency) !== currency);
  if (foreign.length === 0) return [];
  const codes = listed([...new Set(foreign.flatMap((each) => each.currency ?? []))]);
  return [
    `The file values ${listed(foreign.map(({ symbol }) => symbol))} in ${codes}, and this goal is in ${currency}. Nothing was converted: correct the values and costs before you save.`,
  ];
}

/** Stores only the columns, if they were picked: the advisor checks what was read, and maps what is new. */
async function read(
  actor: Actor,
  { set, currency }: { set: ScenarioSet; currency: string },
  { file, overrides }: Upload,
): Promise<Reading> {
  const { firmId } = actor;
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
  return {
    holdings: await mapPositions(db(), firmId, set, whole),
    notes: [...foreign, ...notes],
    warnings: [...foreign, ...warnings],
  };
}

export async function readHoldings(actor: Actor, input: SessionRef & Upload): Promise<Reading> {
  const { firmId, scenarioSetId, currency } = await findSession(actor, input.sessionId);
  return read(actor, { set: await loadScenarioSet(firmId, scenarioSetId), currency }, input);
}

export async function readAccountHoldings(
  actor: Actor,
  input: AccountRef & Upload,
): Promise<Reading> {
  return read(actor, await getAccount(actor, input), input);
}
