import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import type { Basis } from "@/lib/advice/carried-answers";
import { axiomsOf } from "@/lib/advice/opening";
import { count } from "@/lib/locale/formats";
import { YEAR_MATTERS } from "@/lib/presentation/advisor-notes";
import { minutesFor, outOf } from "@/lib/presentation/survey-design";
import { carriedIn } from "@/lib/server/clients/sessions/carried";
import type { Respondent } from "@/lib/server/clients/sessions/get-session";
import { openedOf } from "@/lib/server/clients/sessions/history";
import { isOpen } from "@/lib/server/survey/current-step";
import { AskFurther } from "./ask-further";
import { EmailControls } from "./email/email-controls";
import { LinkControls } from "./link-controls";

const TITLES: Record<Basis, { own: string; shared: string }> = {
  survey: { own: "The survey", shared: "Survey for" },
  profile: { own: "The client's link", shared: "Link for" },
  yearly_review: { own: "The yearly review", shared: "Yearly review for" },
};

function standing({ session, progress }: Respondent): string {
  const carried = carriedIn(session);
  if (session.basis === "profile")
    return "There is nothing to answer. A link shows them the result.";
  if (carried && session.status === "invited")
    return "Not started. Send a private link, or go through it together now. It takes about two minutes, and longer only if they seem to have changed.";
  if (session.status === "invited")
    return `Not started. Send a private link, or go through the ${session.survey} survey together now. It takes about ${minutesFor(session.survey, session.length)} minutes.`;
  if (isOpen(session)) {
    const most =
      session.survey === "exact" ? `about ${progress.total}` : outOf(progress.answered, progress);
    return `Under way: ${progress.answered} of ${most} choices made. Their link takes up where they left off.`;
  }
  return progress.answered === 0
    ? "Finished. Ballast found no choice whose answer would change the mix, and so asked none."
    : `Finished, with ${count(progress.answered, "choice")}.`;
}

export function RespondentCard({ respondent }: { respondent: Respondent }): ReactNode {
  const { session, linkExpiresAt } = respondent;
  const isAsking = isOpen(session);
  const { own, shared } = TITLES[session.basis];
  return (
    <Card
      title={session.jointSessionId ? `${shared} ${session.client.name}` : own}
      lead={standing(respondent)}
    >
      {isAsking && !axiomsOf(openedOf(session)).lawInvariant && (
        <Notice>
          {YEAR_MATTERS.title}. {YEAR_MATTERS.text}
        </Notice>
      )}
      <LinkControls sessionId={session.id} linkExpiresAt={linkExpiresAt} isAsking={isAsking}>
        {!isAsking && <AskFurther session={session}>Ask further questions</AskFurther>}
      </LinkControls>
      <EmailControls session={session} />
    </Card>
  );
}
