import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { loadRecommended } from "@/app/(advisor)/sessions/[sessionId]/load-session";
import { Branded, FirmFooter } from "@/components/firm/branded";
import { FirmMark } from "@/components/firm/firm-mark";
import { Explorer } from "@/components/meeting/explorer";
import { buttonClass } from "@/components/ui/button";
import { FirmConventions } from "@/components/ui/firm-conventions";
import { holdsDraft, isSuperseded } from "@/lib/advice/session-role";
import { money } from "@/lib/locale/formats";
import { getClientView } from "@/lib/server/advice/meeting/client-view";
import { isLeftBehind } from "@/lib/server/advice/review/outdated";
import { isUnderReview } from "@/lib/server/clients/sessions/find-session";
import { getFirmSettings } from "@/lib/server/firm/firm-settings";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";

export const metadata: Metadata = { title: "Your mix" };

/** Faces the client, so it stands outside the advisor's layout and its navigation. */
export default async function MeetingPage({ params }: PageProps): Promise<ReactNode> {
  const detail = await loadRecommended(params);
  const isStale =
    isSuperseded(detail.session) ||
    (holdsDraft(detail.session) && (await isLeftBehind(detail.session, detail.recommendation)));
  // The session's own page says why, and what to do.
  if (isStale) redirect(`/sessions/${detail.session.id}`);
  const actor = await requireAdvisor();
  const [firm, view] = await Promise.all([getFirmSettings(actor), getClientView(actor, detail)]);
  const { session, recommendation } = detail;
  const base = `/sessions/${session.id}`;
  const signOff = `${base}/sign-off?recommendation=${recommendation.id}&stop=`;
  return (
    <FirmConventions locale={firm.locale} timeZone={firm.timeZone}>
      <Branded colour={firm.colour}>
        <div className="mx-auto max-w-6xl px-4 pb-6 sm:px-6">
          <header className="flex min-h-14 items-center justify-between gap-4 border-b border-line text-sm">
            <FirmMark {...firm} />
            <a href={base} className={buttonClass("quiet", "shrink-0")}>
              Close this view
            </a>
          </header>
          <main>
            <h1 className="my-5 text-2xl font-semibold tracking-tight sm:text-3xl">
              {money(session.amount, session.currency)} for {session.client.name}
            </h1>
            <Explorer view={view} signOff={isUnderReview(session) ? signOff : null} />
          </main>
          <FirmFooter {...firm} />
        </div>
      </Branded>
    </FirmConventions>
  );
}
