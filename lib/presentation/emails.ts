import type { Basis } from "@/lib/advice/carried-answers";
import type { SurveyKind } from "@/lib/advice/survey-design";
import { count, day } from "@/lib/locale/formats";
import type { SurveyEmailKind } from "./delivery";
import type { Letter } from "./letter";
import { minutesFor } from "./survey-design";

interface SentLink {
  advisorName: string;
  firmName: string;
  url: string;
  expiresAt: Date;
}

export function invitationText({ advisorName, firmName, url, expiresAt }: SentLink): Letter {
  return {
    subject: `Join ${firmName} on Ballast`,
    paragraphs: [
      `${advisorName} has invited you to join ${firmName} on Ballast, as an advisor. Choose your password here:`,
      { url, label: "Join the firm" },
      `The link works once, until ${day(expiresAt)}. If you did not expect it, ignore this email.`,
    ],
  };
}

export function resetText(url: string, hours: number): Letter {
  return {
    subject: "Reset your Ballast password",
    paragraphs: [
      "Somebody asked to reset your Ballast password. If that was you, choose a new one here:",
      { url, label: "Choose a new password" },
      `The link works once, within ${count(hours, "hour")} of the request. If it was not you, ignore this email: your password has not changed.`,
    ],
  };
}

interface Words {
  subject: string;
  opening: string;
}

interface SurveyTerms {
  basis: Basis;
  survey: SurveyKind;
  length: number;
}

function invitationWords({ basis, survey, length }: SurveyTerms): Words {
  if (basis === "yearly_review") {
    return {
      subject: "Your yearly review",
      opening:
        "It is time to check that your mix of investments still suits you. Your details are filled in already, so this takes about two minutes, and works well on a phone:",
    };
  }
  return {
    subject: "A short survey about your investments",
    opening: `To suggest a mix of investments that suits you, I would like to know how you weigh gains against losses. This survey takes about ${minutesFor(survey, length)} minutes, and works well on a phone:`,
  };
}

const LATER_WORDS: Record<Exclude<SurveyEmailKind, "survey_invitation">, Words> = {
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
  terms: SurveyTerms,
  { advisorName, firmName, url, expiresAt }: SentLink,
): Letter {
  const { subject, opening } =
    kind === "survey_invitation" ? invitationWords(terms) : LATER_WORDS[kind];
  return {
    subject: `${firmName}: ${subject}`,
    paragraphs: [
      `Dear ${clientName},`,
      opening,
      { url, label: kind === "survey_result" ? "See your result" : "Open the survey" },
      `The link works until ${day(expiresAt)}. Please keep it to yourself: anyone who has it can see your result.`,
      `${advisorName}\n${firmName}`,
    ],
  };
}
