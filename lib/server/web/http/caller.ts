import { headers } from "next/headers";
import { cache } from "react";
import { BallastError } from "@/lib/errors";
import { findSignedInAdvisor } from "@/lib/server/firm/identity/sign-in";
import type { AdvisorActor } from "@/lib/server/platform/actor";

/** Read from the database on every request, so that a removed advisor is out at once. */
export const signedInAdvisor = cache(async (): Promise<AdvisorActor | null> =>
  findSignedInAdvisor(await headers()),
);

export async function authenticate(): Promise<AdvisorActor> {
  const advisor = await signedInAdvisor();
  if (!advisor)
    throw new BallastError("unauthorised", "You are signed out. Sign in and try again.");
  return advisor;
}
