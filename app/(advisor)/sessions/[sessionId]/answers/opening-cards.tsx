import type { ReactNode } from "react";
import { SinglePicture } from "@/components/survey/option-picture";
import { Card, Disclosure, Facts } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import type { Stake } from "@/lib/advice/circumstances";
import { isReadingCheck, misread, type Opening, type OpeningReply } from "@/lib/advice/opening";
import { purposeSource } from "@/lib/advice/who-said";
import { circumstanceFacts } from "@/lib/presentation/circumstances";
import type { ProfileSummary } from "@/lib/profile/summary";
import type { Respondent } from "@/lib/server/clients/sessions/get-session";

function Reply({
  shown: { topic, text, picture, replies },
  reply,
  level,
  opening,
  stake: { amount, currency },
}: OpeningReply & { level?: number; opening: Opening; stake: Stake }): ReactNode {
  return (
    <li className="space-y-1 py-3 first:pt-0 last:pb-0">
      <p className="text-muted">{text}</p>
      <p className="font-medium">
        {replies.find(({ id }) => id === reply)?.label}{" "}
        {level !== undefined && <Badge>Points to level {Math.round(level)}</Badge>}
        {isReadingCheck(topic) &&
          (misread(opening, topic) ? (
            <Badge tone="error">Misread</Badge>
          ) : (
            <Badge tone="good">Correct</Badge>
          ))}
      </p>
      {picture && (
        <Disclosure summary="The picture that they saw">
          <SinglePicture option={picture} amount={amount} currency={currency} />
        </Disclosure>
      )}
    </li>
  );
}

export function OpeningCards({
  respondent: { session, opening },
  pointsTo,
}: {
  respondent: Respondent;
  pointsTo: ProfileSummary["pointsTo"];
}): ReactNode {
  const { circumstances, replies = [] } = opening;
  const isEntered = purposeSource(opening, session.basis === "profile") === "advisor";
  return (
    <div className="grid gap-4 lg:grid-cols-2">
      {circumstances && (
        <Card title="Circumstances">
          <Facts facts={circumstanceFacts(circumstances, session, isEntered)} />
        </Card>
      )}
      {replies.length > 0 && (
        <Card title="Opening questions">
          <ul className="divide-y divide-line text-sm">
            {replies.map((each) => (
              <Reply
                key={each.shown.topic}
                {...each}
                level={pointsTo?.words.find(({ topic }) => topic === each.shown.topic)?.level}
                opening={opening}
                stake={session}
              />
            ))}
          </ul>
        </Card>
      )}
    </div>
  );
}
