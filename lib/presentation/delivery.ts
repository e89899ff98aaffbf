import { moment } from "@/lib/locale/formats";

export type SurveyEmailKind = "survey_invitation" | "survey_reminder" | "survey_result";

/** What became of one email. */
export interface Delivery {
  status: "waiting" | "sent" | "failed" | "cancelled";
  failures: number;
  sentAt: Date | null;
}

/** Queued and not yet tried, so its fate should be known within seconds. */
export function isOnItsWay({ status, failures }: Delivery): boolean {
  return status === "waiting" && failures === 0;
}

export function describeDelivery(delivery: Delivery): string {
  if (delivery.sentAt) return `Emailed on ${moment(delivery.sentAt)}.`;
  if (isOnItsWay(delivery)) return "The email is waiting to be sent.";
  switch (delivery.status) {
    case "waiting":
      return "The mail server has not taken the email yet. Ballast will keep trying.";
    case "failed":
      return "The email could not be sent. Check the address and try again, or send a link yourself.";
    default:
      return "The email was not sent, because it was out of date by then.";
  }
}
