import type { SurveyEmailKind } from "@/lib/presentation/delivery";
import { invitationText, resetText, surveyText } from "@/lib/presentation/emails";
import { letterHtml, letterText, LOGO_CID, type Letter } from "@/lib/presentation/letter";
import { loadLetterhead } from "@/lib/server/firm/firm-settings";
import { findInvitation, joinUrl } from "@/lib/server/firm/identity/invitations";
import {
  findResetAdvisor,
  RESET_HOURS,
  resetUrl,
} from "@/lib/server/firm/identity/password-reset-link";
import { withConventions } from "@/lib/server/platform/convention-scope";
import { db } from "@/lib/server/platform/database/client";
import type { Advisor, Email } from "@/lib/server/platform/database/generated/client";
import { linkToken } from "@/lib/server/platform/email/link-token";
import type { Envelope, Message } from "@/lib/server/platform/email/smtp";
import { hashToken } from "@/lib/server/platform/tokens";
import { isOpen } from "@/lib/server/survey/current-step";
import { surveyUrl } from "@/lib/server/survey/links";

type Draft = Envelope & Letter;

async function invitation(invitationId: string, from: Advisor): Promise<Draft | null> {
  const token = linkToken(invitationId);
  const open = await findInvitation(token);
  if (!open) return null;
  return {
    to: open.email,
    replyTo: { name: from.name, address: from.email },
    ...invitationText({ ...open, advisorName: from.name, url: joinUrl(token) }),
  };
}

async function reset(token: string): Promise<Draft | null> {
  const advisor = await findResetAdvisor(token);
  return advisor && { to: advisor.email, ...resetText(resetUrl(token), RESET_HOURS) };
}

/** In the name of the client's own advisor, as the survey is. */
async function survey(firmId: string, kind: SurveyEmailKind, token: string): Promise<Draft | null> {
  const link = await db().surveyLink.findFirst({
    where: {
      firmId,
      tokenHash: hashToken(token),
      revokedAt: null,
      expiresAt: { gt: new Date() },
      session: { status: { not: "closed" } },
    },
    include: { session: { include: { client: { include: { advisor: true, firm: true } } } } },
  });
  if (!link || isOpen(link.session) === (kind === "survey_result")) return null;
  const { name, email, advisor, firm } = link.session.client;
  if (!email) return null;
  return {
    to: email,
    replyTo: { name: advisor.name, address: advisor.email },
    ...surveyText(kind, name, link.session, {
      advisorName: advisor.name,
      firmName: firm.name,
      url: surveyUrl(token),
      expiresAt: link.expiresAt,
    }),
  };
}

async function draft(email: Email & { advisor: Advisor }): Promise<Draft | null> {
  const { id, firmId, kind, invitationId, advisor } = email;
  switch (kind) {
    case "advisor_invitation":
      return invitationId ? invitation(invitationId, advisor) : null;
    case "password_reset":
      return reset(linkToken(id));
    default:
      return survey(firmId, kind, linkToken(id));
  }
}

/** The message as things stand now, or null if its link no longer works or its reason has passed. */
export async function compose(email: Email & { advisor: Advisor }): Promise<Message | null> {
  const firm = await loadLetterhead(email.firmId);
  const letter = await withConventions(firm, () => draft(email));
  if (!letter) return null;
  const { to, replyTo, subject } = letter;
  const attachments = (firm.logo ? [firm.logo] : []).map(({ mediaType, bytes }) => ({
    cid: LOGO_CID,
    filename: mediaType.replace("image/", "logo."),
    contentType: mediaType,
    content: Buffer.from(bytes),
  }));
  const [text, html] = [letterText(letter, firm), letterHtml(letter, firm)];
  return { to, replyTo, subject, text, html, attachments };
}
