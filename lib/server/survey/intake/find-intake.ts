import { adoptConventions } from "@/lib/server/platform/convention-scope";
import { db } from "@/lib/server/platform/database/client";
import type { IntakeLink } from "@/lib/server/platform/database/generated/client";

export interface Intake {
  link: IntakeLink;
  advisorName: string;
  firmName: string;
  holdsMix: boolean;
  /** The words beside the box. The server writes them, so that the record cannot be made up. */
  consentText: string;
}

/** A link that is switched off looks like one that never was. */
export async function findIntake(slug: string): Promise<Intake | null> {
  const row = await db().intakeLink.findFirst({
    where: { slug, enabled: true, advisor: { removedAt: null } },
    include: { advisor: { select: { name: true, firm: true } } },
  });
  if (!row) return null;
  const { advisor, ...link } = row;
  adoptConventions(advisor.firm);
  const firmName = advisor.firm.name;
  return {
    link,
    advisorName: advisor.name,
    firmName,
    holdsMix: advisor.firm.holdsMix,
    consentText: `I agree that ${firmName} may keep my details and answers, and contact me about them. I understand that the result is not advice until an advisor has reviewed it.`,
  };
}
