"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { addSamples } from "@/lib/server/book/samples/add-samples";
import { advisorAction } from "@/lib/server/web/http/action";

export const addSamplesAction = advisorAction(z.object({}), async (actor) => {
  await addSamples(actor);
  redirect("/?view=book");
});
