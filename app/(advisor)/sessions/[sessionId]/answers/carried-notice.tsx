import Link from "next/link";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { day } from "@/lib/locale/formats";
import { describeSource } from "@/lib/presentation/goals";
import { findSourceSession } from "@/lib/server/clients/goals/find-profile";
import { carriedIn } from "@/lib/server/clients/sessions/carried";
import type { SessionRow } from "@/lib/server/clients/sessions/find-session";

export async function CarriedNotice({ session }: { session: SessionRow }): Promise<ReactNode> {
  const source = carriedIn(session)?.source;
  if (!source) return null;
  const shownIn = await findSourceSession(session, source);
  return (
    <Notice>
      {session.basis === "profile"
        ? `${describeSource(source)} What this money is for, when it is needed and its bearable loss were entered by an advisor.`
        : `This yearly review tests the answers of ${day(source.answeredAt)}. They go on counting for as long as the new choices agree with them.`}{" "}
      {shownIn && (
        <Link href={`/sessions/${shownIn}/answers`} className="link">
          See those answers
        </Link>
      )}
    </Notice>
  );
}
