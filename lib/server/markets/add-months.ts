import { BallastError } from "@/lib/errors";
import type { MarketRef, NewMonthsInput } from "@/lib/inputs/markets";
import { historySchema } from "@/lib/market/history";
import type { InputFile } from "@/lib/reading/reading";
import { storedSettingsSchema } from "@/lib/market/settings";
import { TAKES_NO_FILES } from "@/lib/presentation/assumed";
import type { MonthsPreview } from "@/lib/presentation/upload";
import { found, type Actor } from "@/lib/server/actor";
import { db, fromJson } from "@/lib/server/database/client";
import { transact } from "@/lib/server/database/transact";
import { listLayouts } from "@/lib/server/layouts/layouts";
import type { Months } from "@/lib/server/solver/operations/months";
import { compute } from "@/lib/server/solver/pool";
import { insertVersion, type VersionRef } from "./versions";

type Input = MarketRef & NewMonthsInput & { files: InputFile[] };

async function withLatest(actor: Actor, input: Input): Promise<Months & { number: number }> {
  const { number, source, history, settings } = found(
    await db().marketVersion.findFirst({
      where: { firmId: actor.firmId, marketId: input.marketId },
      orderBy: { number: "desc" },
    }),
    "market",
  );
  const latest = {
    source,
    history: fromJson(historySchema, history),
    settings: fromJson(storedSettingsSchema, settings),
  };
  if (latest.history.assumptions) throw new BallastError("invalid_input", TAKES_NO_FILES);
  return { ...input, number, latest, savedLayouts: await listLayouts(actor, "market") };
}

/** Stores nothing. */
export async function previewNewMonths(actor: Actor, input: Input): Promise<MonthsPreview> {
  const months = await withLatest(actor, input);
  return compute("previewMonths", months, { firmId: actor.firmId, lane: "slow" });
}

/** A new version: the latest one's history and settings, and the files' later returns. */
export async function addMonths(actor: Actor, input: Input): Promise<VersionRef> {
  const months = await withLatest(actor, input);
  const version = await compute("readMonths", months, { firmId: actor.firmId, lane: "slow" });
  return transact((tx) => insertVersion(tx, actor, input.marketId, version, months.number));
}
