import { ACCENT } from "@/lib/format/colours";
import { assertUnchanged } from "@/lib/inputs/before";
import type { BrandingInput, ChangeFirmInput, RegionInput } from "@/lib/inputs/firm";
import type { Branding, LogoFile } from "@/lib/presentation/branding";
import { requireOwner, type Actor, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";

export type FirmSettings = BrandingInput & RegionInput & Pick<Branding, "name" | "logo">;

const FIELDS = {
  name: true,
  colour: true,
  contact: true,
  disclosure: true,
  adviceFee: true,
  locale: true,
  timeZone: true,
  paper: true,
} as const;

export async function getFirmSettings({ firmId }: Pick<Actor, "firmId">): Promise<FirmSettings> {
  return db().firm.findUniqueOrThrow({
    where: { id: firmId },
    select: { ...FIELDS, logo: { select: { id: true, width: true, height: true } } },
  });
}

/** With the logo's bytes, for a report or an email. */
export async function loadLetterhead(
  firmId: string,
): Promise<Omit<FirmSettings, "logo"> & Branding<LogoFile>> {
  const firm = await db().firm.findUniqueOrThrow({
    where: { id: firmId },
    select: { ...FIELDS, logo: true },
  });
  return { ...firm, colour: firm.colour ?? ACCENT };
}

/** Stored reports stay as they are. */
export async function changeFirmSettings(
  actor: AdvisorActor,
  { before, ...data }: ChangeFirmInput,
): Promise<FirmSettings> {
  requireOwner(actor);
  const given = Object.entries(data).filter(([, value]) => value !== undefined);
  // The trail holds codes and figures, so of a text it keeps the length.
  const detail = Object.fromEntries(
    given.map(([field, value]) =>
      field === "contact" || field === "disclosure"
        ? [`${field}Length`, String(value).length]
        : [field, value ?? "none"],
    ),
  );
  if (given.length > 0) {
    await transact(async (tx) => {
      const where = { id: actor.firmId };
      await tx.$executeRaw`SELECT FROM "Firm" WHERE id = ${actor.firmId} FOR NO KEY UPDATE`;
      assertUnchanged(await tx.firm.findUniqueOrThrow({ where, select: FIELDS }), before);
      await tx.firm.update({ where, data });
      await audit(tx, actor, "firm_settings.changed", { detail });
    });
  }
  return getFirmSettings(actor);
}
