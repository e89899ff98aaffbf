import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { ClientBadges } from "@/components/clients/client-badges";
import { StatusBadge } from "@/components/session/status-badge";
import { buttonClass } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/layout";
import { SubTabs, Tabs, type Tab } from "@/components/ui/tabs";
import { holdsDraft, isSuperseded } from "@/lib/advice/session-role";
import { horizon } from "@/lib/format/dates";
import { day, money } from "@/lib/locale/formats";
import { isLeftBehind } from "@/lib/server/advice/review/outdated";
import { findEarlierAdvice } from "@/lib/server/clients/goals/find-advice";
import type { PageProps } from "@/lib/server/web/http/page";
import { loadSession } from "./load-session";
import { UnprintableNotice } from "./unprintable-notice";

export default async function SessionLayout({
  params,
  children,
}: Pick<PageProps, "params"> & { children: ReactNode }): Promise<ReactNode> {
  const detail = await loadSession(params);
  const { session, scenarioSet, recommendation } = detail;
  if (session.jointSessionId) redirect(`/sessions/${session.jointSessionId}`);
  const { client, goal, amount, currency, horizonMonths, createdAt, status } = session;
  const { marketId, name, version } = scenarioSet.origin;
  const lastTime = recommendation && (await findEarlierAdvice(session));
  const isLive = status !== "closed" && !isSuperseded(session);
  const isShowable =
    isLive &&
    recommendation &&
    !(holdsDraft(session) && (await isLeftBehind(session, recommendation)));
  const base = `/sessions/${session.id}`;
  const proposalPages = [
    { path: "/proposal", label: "The mix", shown: true },
    { path: "/changes", label: "Since last time", shown: lastTime },
    { path: "/household", label: "Compromise", shown: client.isHousehold },
    { path: "/adjust", label: "Adjust", shown: true },
    { path: "/opinions", label: "Second opinions", shown: true },
  ].flatMap(({ path, label, shown }) => (shown ? { href: base + path, label } : []));
  const tabs: Tab[] = [
    { href: base, label: "Overview" },
    { href: `${base}/answers`, label: "Answers" },
  ];
  if (recommendation) {
    const also = [...proposalPages.map(({ href }) => href), `${base}/sign-off`];
    tabs.push(
      { href: `${base}/compare`, label: "Compare" },
      { href: `${base}/proposal`, label: "Proposal", also },
      { href: `${base}/plan`, label: "Plan" },
    );
  }
  return (
    <>
      <PageHeader
        title={
          <>
            <Link href={`/clients/${client.id}`} className="mr-2 hover:underline">
              {client.name}
            </Link>
            <ClientBadges client={client} />{" "}
            <span className="inline-flex align-middle">
              <StatusBadge session={session} />
            </span>
          </>
        }
        lead={
          <span className="text-sm">
            <Link href={`/goals/${goal.id}`} className="link wrap-anywhere">
              {goal.name}
            </Link>{" "}
            · {money(amount, currency)} over {horizon(horizonMonths)} ·{" "}
            <Link href={`/markets/${marketId}`} className="link">
              {name}
            </Link>
            , version {version} · {day(createdAt)}
            {isLive && (
              <>
                {" · "}
                <Link href={`${base}/terms`} className="link">
                  Correct the terms
                </Link>
              </>
            )}
          </span>
        }
        actions={
          isShowable && (
            // No `Link`: a fresh page leaves nothing of the advisor's in the browser's memory.
            <a href={`/meeting/${session.id}`} className={buttonClass("secondary")}>
              Show the client
            </a>
          )
        }
      />
      <Tabs ruled label="Session" tabs={tabs} />
      <SubTabs label="Proposal" tabs={proposalPages} />
      <UnprintableNotice detail={detail} />
      {children}
    </>
  );
}
