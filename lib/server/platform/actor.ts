import { BallastError } from "@/lib/errors";
import type { Role } from "./database/generated/enums";

/** Whoever causes a change. Every query is scoped to their firm. */
export interface Actor {
  firmId: string;
  via: "advisor" | "api" | "client" | "system";
  advisorId?: string;
}

/** A signed-in advisor, or an API key of theirs. */
export interface AdvisorActor extends Actor {
  via: "advisor" | "api";
  advisorId: string;
  name: string;
  role: Role;
}

export function requireOwner(actor: AdvisorActor): void {
  if (actor.role !== "owner") {
    throw new BallastError("forbidden", "Only the firm's owner can do this.");
  }
}

/** Another firm's record must look the same as a missing one. */
export function found<Row>(row: Row | null | undefined, noun: string): Row {
  if (row === null || row === undefined)
    throw new BallastError("not_found", `There is no such ${noun}.`);
  return row;
}

/** A save from an old tab must not undo a newer one. Programs may name no version. */
export function refuseOldVersion(named: number | undefined, stored: number, what: string): void {
  if (named === undefined || named === stored) return;
  throw new BallastError(
    "conflict",
    `Someone has changed ${what} since this page was opened, so nothing was saved. Open the page in a new tab to see the change, and make yours there.`,
  );
}
