import { BallastError } from "@/lib/errors";
import type { InputFile } from "@/lib/reading/reading";
import { found, requireOwner, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { getFirmSettings, type FirmSettings } from "./firm-settings";
import { readLogo } from "./read-logo";

export async function saveLogo(
  actor: AdvisorActor,
  { files }: { files: InputFile[] },
): Promise<FirmSettings> {
  requireOwner(actor);
  if (files.length !== 1) throw new BallastError("invalid_input", "Give one file.");
  const { firmId } = actor;
  const logo = await readLogo(files[0].bytes);
  const data = { ...logo, id: crypto.randomUUID(), bytes: new Uint8Array(logo.bytes) };
  await transact(async (tx) => {
    const select = { id: true };
    await tx.logo.upsert({ where: { firmId }, create: { firmId, ...data }, update: data, select });
    await audit(tx, actor, "logo.changed", { detail: { logoId: data.id } });
  });
  return getFirmSettings(actor);
}

export async function removeLogo(actor: AdvisorActor): Promise<void> {
  requireOwner(actor);
  await transact(async (tx) => {
    const { count } = await tx.logo.deleteMany({ where: { firmId: actor.firmId } });
    if (count > 0) await audit(tx, actor, "logo.removed");
  });
}

/** For anyone who has its id, as every visitor to the firm's self-service page does. */
export async function publicLogo({ logoId }: { logoId: string }): Promise<Response> {
  const { bytes, mediaType } = found(await db().logo.findUnique({ where: { id: logoId } }), "logo");
  return new Response(bytes, {
    headers: { "Content-Type": mediaType, "Cache-Control": "public, max-age=31536000, immutable" },
  });
}
