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
