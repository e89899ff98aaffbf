import { redirect } from "next/navigation";
import { cache } from "react";
import { sessionRefSchema } from "@/lib/inputs/sessions";
import type { Recommended } from "@/lib/server/advice/review/find-reviewed";
import { getSession, type SessionDetail } from "@/lib/server/clients/sessions/get-session";
import { loadPage, type PageProps } from "@/lib/server/web/http/page";

// The layout and its page both ask, and share one load.
const load = cache((sessionId: string) => loadPage(sessionRefSchema, { sessionId }, getSession));

export async function loadSession(params: PageProps["params"]): Promise<SessionDetail> {
  return load((await params).sessionId);
}

/** For the tabs that mean nothing until there is a recommendation. */
export async function loadRecommended(params: PageProps["params"]): Promise<Recommended> {
  const { recommendation, ...detail } = await loadSession(params);
  if (!recommendation) redirect(`/sessions/${detail.session.id}`);
  return { ...detail, recommendation };
}
