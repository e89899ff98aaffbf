import { BallastError } from "@/lib/errors";
import { isoDay } from "@/lib/format/dates";
import type { NextReviewInput } from "@/lib/inputs/review";
import type { SessionRow } from "@/lib/server/clients/sessions/find-session";
import { today } from "@/lib/server/firm/today";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import type { Transaction } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";

const DAY_MS = 24 * 3_600_000;

/** A year from today. */
export function usualNextReview(): string {
  return isoDay(new Date(today().getTime() + 365 * DAY_MS));
}

/** The date is the client's, so a mix from borrowed answers, or a new report, must not put their review off. */
export function nextReviewAfter({ basis, status, client: { nextReviewOn } }: SessionRow): string {
  if ((basis !== "profile" && status !== "approved") || !nextReviewOn) return usualNextReview();
  return isoDay(new Date(Math.max(nextReviewOn.getTime(), today().getTime())));
}

export async function writeNextReview(
  tx: Transaction,
  { firmId }: Actor,
  { clientId, nextReviewOn }: NextReviewInput,
): Promise<void> {
  const date = new Date(nextReviewOn);
  // A day's grace, since the advisor may be in a zone behind the firm's.
  if (date.getTime() < today().getTime() - DAY_MS) {
    throw new BallastError("invalid_input", "The next review cannot be in the past.");
  }
  const [client] = await tx.client.updateManyAndReturn({
    where: { firmId, id: clientId },
    data: { nextReviewOn: date },
  });
  found(client, "client");
}

export async function setNextReview(actor: Actor, input: NextReviewInput): Promise<void> {
  await transact(async (tx) => {
    await writeNextReview(tx, actor, input);
    await audit(tx, actor, "next_review.moved", { clientId: input.clientId });
  });
}
