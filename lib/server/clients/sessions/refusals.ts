import { isSuperseded, type SessionInGoal } from "@/lib/advice/session-role";
import { BallastError } from "@/lib/errors";
import type { Session } from "@/lib/server/platform/database/generated/client";

/** Far more than anyone would answer, and few enough to keep each next question quick. */
const MOST_ANSWERS = 100;

export function refuseClosed({ status }: Pick<Session, "status">): void {
  if (status === "closed") throw new BallastError("conflict", "This session is closed.");
}

export function refuseSuperseded(session: SessionInGoal): void {
  if (!isSuperseded(session)) return;
  throw new BallastError(
    "conflict",
    "This session has been superseded. The goal's page shows the one that stands.",
  );
}

export function refuseBorrowed({ basis }: Pick<Session, "basis">): void {
  if (basis !== "profile") return;
  throw new BallastError(
    "conflict",
    "This session borrows another's answers. Add to them there, or start a yearly review or a full survey.",
  );
}

/** `answers` is how many the session would come to hold. */
export function refuseTooMany(answers: number): void {
  if (answers <= MOST_ANSWERS) return;
  throw new BallastError(
    "too_large",
    `A session holds at most ${MOST_ANSWERS} answers. Open a new one.`,
  );
}
