import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Card, EmptyState } from "@/components/ui/layout";
import { hasSettledAxioms } from "@/lib/advice/opening";
import type { Recommendation } from "@/lib/advice/recommendation";
import type { Respondent } from "@/lib/server/clients/sessions/get-session";
import { openedOf } from "@/lib/server/clients/sessions/history";
import { yearsFor } from "@/lib/server/survey/statements";
import type { PageProps } from "@/lib/server/web/http/page";
import { FollowAnswers } from "../follow-answers";
import { loadSession } from "../load-session";
import { RespondentCard } from "../respondent-card";
import { CalibrationCard } from "./calibration-card";
import { CarriedNotice } from "./carried-notice";
import { ChoicesCard } from "./choices-card";
import { ComfortCard } from "./comfort-card";
import { OpeningCards } from "./opening-cards";
import { StatementForm } from "./statement-form";

export const metadata: Metadata = { title: "Answers" };

async function Answers({
  respondent,
  recommendation,
}: {
  respondent: Respondent;
  recommendation: Recommendation | null;
}): Promise<ReactNode> {
  const { session, opening, steps } = respondent;
  const finding = recommendation?.findings.people.find(({ sessionId }) => sessionId === session.id);
  if (!opening.circumstances && !opening.replies?.length) {
    return (
      <EmptyState
        title="No answers yet"
        lead="Each answer appears here as soon as it is given. The Overview tab has the client's link."
      />
    );
  }
  return (
    <>
      <CarriedNotice session={session} />
      {recommendation && finding && (
        <ComfortCard recommendation={recommendation} person={finding} />
      )}
      <OpeningCards respondent={respondent} pointsTo={finding?.profile?.pointsTo} />
      {finding && <CalibrationCard finding={finding} currency={session.currency} />}
      {steps.length > 0 && <ChoicesCard respondent={respondent} finding={finding} />}
      {hasSettledAxioms(openedOf(session)) &&
        session.status !== "closed" &&
        session.basis !== "profile" && (
          <Card
            title="Add something that they said"
            lead="In a meeting, put a gamble of your own to the client. Their reply is binding, never taken as a slip, and the recommendation is worked out afresh."
          >
            <StatementForm
              sessionId={session.id}
              currency={session.currency}
              years={await yearsFor(session)}
            />
          </Card>
        )}
    </>
  );
}

export default async function AnswersPage({ params }: PageProps): Promise<ReactNode> {
  const { session, respondents, recommendation } = await loadSession(params);
  const isReachable = recommendation && session.status !== "closed";
  return (
    <div className="space-y-10">
      {isReachable && <FollowAnswers session={session} respondents={respondents} />}
      {respondents.map((respondent) => {
        const { id, client } = respondent.session;
        return (
          <div key={id} className="space-y-4">
            {respondents.length > 1 && <h2 className="text-xl font-semibold">{client.name}</h2>}
            {isReachable && <RespondentCard respondent={respondent} />}
            <Answers respondent={respondent} recommendation={recommendation} />
          </div>
        );
      })}
    </div>
  );
}
