import type { Recommendation } from "@/lib/advice/recommendation";
import { BallastError } from "@/lib/errors";
import type { Reviewed } from "@/lib/inputs/review";
import { hasSettledMix } from "@/lib/server/clients/sessions/find-session";
import { getSession, type SessionDetail } from "@/lib/server/clients/sessions/get-session";
import { refuseClosed, refuseSuperseded } from "@/lib/server/clients/sessions/refusals";
import type { Actor } from "@/lib/server/platform/actor";

export type Recommended = SessionDetail & { recommendation: Recommendation };

/** The session, provided that its recommendation is still the one that the advisor saw. */
export async function findReviewed(
  actor: Actor,
  { sessionId, recommendationId }: Reviewed,
): Promise<Recommended> {
  const { recommendation, ...detail } = await getSession(actor, { sessionId });
  refuseClosed(detail.session);
  // A program cannot approve, and may always have drafted from any open session.
  if (actor.via !== "api") refuseSuperseded(detail.session);
  if (!hasSettledMix(detail.session)) {
    throw new BallastError("conflict", "Wait until the client has finished answering.");
  }
  if (recommendation?.id !== recommendationId) {
    throw new BallastError(
      "conflict",
      "The recommendation has changed. Reload the page to see it.",
    );
  }
  return { ...detail, recommendation };
}

/** In the order of the recommendation's people. */
export function namesIn({ respondents }: SessionDetail): string[] {
  return respondents.map(({ session }) => session.client.name);
}

export function readersIn({ respondents }: SessionDetail): { name: string; hasLink: boolean }[] {
  return respondents.map(({ session, linkExpiresAt }) => ({
    name: session.client.name,
    hasLink: linkExpiresAt !== null,
  }));
}
