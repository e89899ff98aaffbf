import { notFound, redirect } from "next/navigation";
import type { z } from "zod";
import { isBallastError } from "@/lib/errors";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { signedInAdvisor } from "./caller";

export interface PageProps {
  params: Promise<Record<string, string>>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** Every advisor's page calls this itself: Next can render a page without its layout. */
export async function requireAdvisor(): Promise<AdvisorActor> {
  return (await signedInAdvisor()) ?? redirect("/sign-in");
}

/** Runs a page's use case for the signed-in advisor. A bad, missing or foreign id is a 404. */
export async function loadPage<Schema extends z.ZodType, Output>(
  schema: Schema,
  params: object | Promise<object>,
  perform: (actor: AdvisorActor, input: z.output<Schema>) => Promise<Output>,
): Promise<Output> {
  const actor = await requireAdvisor();
  const input = schema.safeParse(await params);
  if (!input.success) notFound();
  return perform(actor, input.data).catch((error: unknown) => {
    if (isBallastError(error) && error.code === "not_found") notFound();
    throw error;
  });
}
