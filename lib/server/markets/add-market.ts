import type { AddMarketInput, PreviewDataInput } from "@/lib/inputs/markets";
import type { UploadPreview } from "@/lib/presentation/upload";
import type { InputFile } from "@/lib/reading/reading";
import type { Actor } from "@/lib/server/platform/actor";
import { transact } from "@/lib/server/platform/database/transact";
import { compute } from "@/lib/server/platform/solver/pool";
import { getMarket } from "./get-market";
import { listLayouts } from "./layouts";
import { insertVersion, type VersionRef } from "./versions";

/** Stores nothing: the browser keeps the files, and sends them again to save. */
export async function previewMarket(
  actor: Actor,
  { marketId, ...data }: PreviewDataInput & { files: InputFile[] },
): Promise<UploadPreview> {
  const earlier = marketId ? await getMarket(actor, { marketId }) : undefined;
  const savedLayouts = await listLayouts(actor, "market");
  return compute(
    "previewFiles",
    { ...data, earlier, savedLayouts },
    { firmId: actor.firmId, lane: "slow" },
  );
}

export async function addMarket(
  actor: Actor,
  { name, ...data }: AddMarketInput & { files: InputFile[] },
): Promise<VersionRef> {
  const { firmId } = actor;
  const savedLayouts = await listLayouts(actor, "market");
  const version = await compute("readVersion", { ...data, savedLayouts }, { firmId, lane: "slow" });
  return transact(async (tx) => {
    const { id } = await tx.market.create({ data: { firmId, name } });
    return insertVersion(tx, actor, id, version);
  });
}
