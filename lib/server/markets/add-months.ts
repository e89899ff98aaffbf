import { BallastError } from "@/lib/errors";
import type { MarketRef, NewMonthsInput } from "@/lib/inputs/markets";
import { TAKES_NO_FILES } from "@/lib/presentation/assumed";
import type { MonthsPreview } from "@/lib/presentation/upload";
import type { InputFile } from "@/lib/reading/reading";
import type { Actor } from "@/lib/server/platform/actor";
import type { CheckedVersion } from "@/lib/server/platform/solver/operations/markets";
import type { Months } from "@/lib/server/platform/solver/operations/months";
import { compute } from "@/lib/server/platform/solver/pool";
import { listLayouts } from "./layouts";
import { loadVersion, reviseMarket, type VersionRef } from "./versions";

type Input = MarketRef & NewMonthsInput & { files: InputFile[] };

async function withLatest(actor: Actor, input: Input): Promise<Months> {
  const { source, history, settings } = await loadVersion(actor.firmId, input.marketId);
  const latest = { source, history, settings };
  if (latest.history.assumptions) throw new BallastError("invalid_input", TAKES_NO_FILES);
  return { ...input, latest, savedLayouts: await listLayouts(actor, "market") };
}

/** Stores nothing. */
export async function previewNewMonths(actor: Actor, input: Input): Promise<MonthsPreview> {
  const months = await withLatest(actor, input);
  return compute("previewMonths", months, { firmId: actor.firmId, lane: "slow" });
}

/** A new version: the latest one's history and settings, and the files' later returns. */
export async function addMonths(actor: Actor, input: Input): Promise<VersionRef> {
  const make = async (): Promise<CheckedVersion> =>
    compute("readMonths", await withLatest(actor, input), { firmId: actor.firmId, lane: "slow" });
  return reviseMarket(actor, input, make, { action: "market.extended" });
}
