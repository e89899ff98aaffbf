import { randomBytes } from "node:crypto";
import { assertUnchanged, type Before } from "@/lib/inputs/before";
import type { SessionTerms } from "@/lib/inputs/sessions";
import { lockAdvisor } from "@/lib/server/firm/identity/advisor";
import { latestScenarioSetId } from "@/lib/server/markets/scenario-sets";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db } from "@/lib/server/platform/database/client";
import type { IntakeLink } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { settings } from "@/lib/server/platform/settings";

/** The name makes it fit for a website. The random part keeps links from being listed by guessing. */
function newSlug(name: string): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const words = plain.slice(0, 40).match(/[a-z\d]+/g) ?? [];
  return [...words, randomBytes(5).toString("hex")].join("-");
}

/** Null until the advisor first switches it on. */
export async function getIntakeLink({
  firmId,
  advisorId,
}: AdvisorActor): Promise<(IntakeLink & { url: string }) | null> {
  const link = await db().intakeLink.findFirst({ where: { firmId, advisorId } });
  return link && { ...link, url: `${settings().publicUrl}/start/${link.slug}` };
}

/** Also changes the terms of a link that is on. Its address never changes: it is on a website. */
export async function switchOnIntakeLink(
  actor: AdvisorActor,
  { before, ...terms }: SessionTerms & { before?: Before },
): Promise<void> {
  const { firmId, advisorId, name } = actor;
  // Built now, so that a horizon too long for the market is refused to the advisor, not to a prospect.
  await latestScenarioSetId(firmId, terms.marketId, terms.horizonMonths);
  await transact(async (tx) => {
    await lockAdvisor(tx, advisorId);
    const link = await tx.intakeLink.findFirst({ where: { firmId, advisorId } });
    assertUnchanged(link ?? {}, before);
    await tx.intakeLink.upsert({
      where: { advisorId, firmId },
      create: { ...terms, firmId, advisorId, slug: newSlug(name), enabled: true },
      update: { ...terms, enabled: true },
    });
    await audit(tx, actor, link?.enabled ? "intake_link.changed" : "intake_link.switched_on", {
      detail: terms,
    });
  });
}

export async function switchOffIntakeLink(actor: AdvisorActor): Promise<void> {
  const { firmId, advisorId } = actor;
  await transact(async (tx) => {
    const { count } = await tx.intakeLink.updateMany({
      where: { firmId, advisorId, enabled: true },
      data: { enabled: false },
    });
    if (count > 0) await audit(tx, actor, "intake_link.switched_off");
  });
}
