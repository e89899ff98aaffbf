import type { ReactNode } from "react";
import type { Stake } from "@/lib/advice/circumstances";
import type { OpeningQuestion } from "@/lib/advice/opening";
import { SinglePicture } from "./option-picture";
import { CHOICE_CLASS, Screen } from "./screen";

interface OpeningQuestionProps {
  question: OpeningQuestion;
  stake: Stake;
  onReply: (reply: string) => void;
}

export function OpeningQuestionScreen({
  question,
  stake,
  onReply,
}: OpeningQuestionProps): ReactNode {
  const { title, text, picture, replies } = question;
  return (
    <Screen kicker={picture ? null : "About you"} title={title} lead={text}>
      {picture && (
        <SinglePicture option={picture} amount={stake.amount} currency={stake.currency} />
      )}
      <div className={`grid gap-3 ${picture ? "grid-cols-2" : ""}`}>
        {replies.map(({ id, label }) => (
          <button
            key={id}
            type="button"
            className={`font-medium ${CHOICE_CLASS}`}
            onClick={() => onReply(id)}
          >
            {label}
          </button>
        ))}
      </div>
    </Screen>
  );
}
