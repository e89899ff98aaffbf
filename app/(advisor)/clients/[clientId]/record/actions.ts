"use server";

import { redirect } from "next/navigation";
import { eraseClientSchema } from "@/lib/inputs/records";
import { eraseClient } from "@/lib/server/clients/erase-client";
import { advisorAction } from "@/lib/server/web/http/action";

export const eraseClientAction = advisorAction(eraseClientSchema, async (actor, input) => {
  await eraseClient(actor, input);
  redirect("/clients");
});
