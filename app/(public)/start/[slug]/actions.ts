"use server";

import { headers } from "next/headers";
import { redirect, RedirectType } from "next/navigation";
import { prospectSchema } from "@/lib/inputs/intake";
import { startIntake } from "@/lib/server/survey/intake/start-intake";
import { publicAction } from "@/lib/server/web/http/action";
import { callerNetwork } from "@/lib/server/web/http/caller-network";

export const startIntakeAction = publicAction(prospectSchema, async (input) => {
  const { token } = await startIntake(input, callerNetwork(await headers()));
  // In place of the form, so that going back does not invite a second session.
  redirect(`/survey/${token}`, RedirectType.replace);
});
