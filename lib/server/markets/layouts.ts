import type { LayoutRef, SampleInput } from "@/lib/inputs/layouts";
import { columnRoleSchema, type FileKind } from "@/lib/reading/overrides";
import type { FileSample, InputFile, SavedLayout } from "@/lib/reading/reading";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { compute } from "@/lib/server/platform/solver/pool";

export interface FirmLayout extends SavedLayout {
  id: string;
  kind: FileKind;
  updatedAt: Date;
}

export interface FirmSample extends FileSample {
  /** Of the firm's layout for this file's header, if it has one. */
  layoutId?: string;
}

export async function listLayouts({ firmId }: Actor, kind?: FileKind): Promise<FirmLayout[]> {
  const rows = await db().fileLayout.findMany({
    where: { firmId, kind },
    omit: { firmId: true },
    orderBy: { id: "asc" },
  });
  return rows.map((row) => ({ ...row, columns: columnRoleSchema.array().parse(row.columns) }));
}

/** A new choice for a header replaces the last. */
export async function saveLayout(
  tx: Transaction,
  actor: Actor,
  kind: FileKind,
  { signature, columns }: SavedLayout,
): Promise<void> {
  const key = { firmId: actor.firmId, kind, signature };
  const { id } = await tx.fileLayout.upsert({
    where: { firmId_kind_signature: key },
    create: { ...key, columns },
    update: { columns },
  });
  await audit(tx, actor, "layout.saved", { detail: { layoutId: id, kind } });
}

export async function forgetLayout(actor: Actor, { layoutId }: LayoutRef): Promise<void> {
  await transact(async (tx) => {
    const where = { firmId: actor.firmId, id: layoutId };
    found((await tx.fileLayout.deleteMany({ where })).count || null, "layout");
    await audit(tx, actor, "layout.forgotten", { detail: { layoutId } });
  });
}

/** A file's first rows, for the advisor to pick its header and columns. Stores nothing. */
export async function sampleFile(
  actor: Actor,
  { files: [file], ...input }: SampleInput & { files: InputFile[] },
): Promise<FirmSample> {
  const savedLayouts = await listLayouts(actor, input.kind);
  const sample = await compute(
    "sampleFile",
    { ...file, ...input, savedLayouts },
    { firmId: actor.firmId, lane: "slow" },
  );
  const layoutId = savedLayouts.find(({ signature }) => signature === sample.signature)?.id;
  return { ...sample, layoutId };
}
