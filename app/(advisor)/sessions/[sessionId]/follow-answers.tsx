import type { ReactNode } from "react";
import { KeepFresh } from "@/components/ui/keep-fresh";
import type { SessionDetail } from "@/lib/server/clients/sessions/get-session";
import { isOpen } from "@/lib/server/survey/current-step";

const FOLLOW_SECONDS = 10;

/** Keeps the page up to date while someone is answering, or their mix is being worked out. */
export function FollowAnswers({
  session,
  respondents,
}: Pick<SessionDetail, "session" | "respondents">): ReactNode {
  if (session.status === "answered") return <KeepFresh />;
  const isAwaited = respondents.some((each) => isOpen(each.session) && each.linkExpiresAt);
  return isAwaited && <KeepFresh seconds={FOLLOW_SECONDS} />;
}
