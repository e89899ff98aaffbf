import { day } from "@/lib/format/dates";
import { count } from "@/lib/format/numbers";
import type { SurveyEmailKind } from "./delivery";

export interface Text {
  subject: string;
  text: string;
}

interface SentLink {
  advisorName: string;
  firmName: string;
  url: string;
  expiresAt: Date;
}

const paragraphs = (...all: string[]): string => `${all.join("\n\n")}\n`;

export function invitationText({ advisorName, firmName, url, expiresAt }: SentLink): Text {
  return {
    subject: `Join ${firmName} on Ballast`,
    text: paragraphs(
      `${advisorName} has invited you to join ${firmName} on Ballast, as an advisor. Choose your password here:`,
      url,
      `The link works once, until ${day(expiresAt)}. If you did not expect it, ignore this email.`,
    ),
  };
}

export function resetText(url: string, hours: number): Text {
  return {
    subject: "Reset your Ballast password",
    text: paragraphs(
      "Somebody asked to reset your Ballast password. If that was you, choose a new one here:",
      url,
      `The link works once, within ${count(hours, "hour")} of the request. If it was not you, ignore this email: your password has not changed.`,
    ),
  };
}

const SURVEY_WORDS: Record<SurveyEmailKind, { subject: string; opening: string }> = {
  survey_invitation: {
    subject: "A short survey about your investments",
    opening:
      "To suggest a mix of investments that suits you, I would like to know how you weigh gains against losses. This survey takes about ten minutes, and works well on a phone:",
  },
  survey_reminder: {
    subject: "A reminder about your investment survey",
    opening:
      "Your investment survey is waiting for you. Any answers that you have given are saved, and this link takes up where you left off:",
  },
  survey_result: {
    subject: "Your investment survey's result",
    opening: "Thank you for your answers. You can see where your result stands here:",
  },
};

export function surveyText(
  kind: SurveyEmailKind,
  clientName: string,
  { advisorName, firmName, url, expiresAt }: SentLink,
): Text {
  const { subject, opening } = SURVEY_WORDS[kind];
  return {
    subject: `${firmName}: ${subject}`,
    text: paragraphs(
      `Dear ${clientName},`,
      opening,
      url,
      `The link works until ${day(expiresAt)}. Please keep it to yourself: anyone who has it can see your result.`,
      `${advisorName}\n${firmName}`,
    ),
  };
}
