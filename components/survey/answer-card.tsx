import type { ReactNode } from "react";
import { Badge } from "@/components/ui/notice";
import { OPTION_NAMES, sharedScale, VERDICTS, type NumberedStep } from "@/lib/presentation/answers";
import { OptionPicture } from "./option-picture";

/** A comparison that the client saw, with their choice marked. `children` are notes for its heading. */
export function AnswerCard({
  step,
  amount,
  currency,
  children,
}: {
  step: NumberedStep;
  /** The sum on which it was asked. */
  amount: number;
  currency: string;
  children?: ReactNode;
}): ReactNode {
  const { number, question, choice } = step;
  const scale = sharedScale(question.options);
  const chosen = ["first", "second"].indexOf(choice);
  return (
    <div>
      <div className="mb-2 flex flex-wrap items-center gap-2 text-sm">
        <span className="font-semibold">Choice {number}</span>
        {(choice === "unsure" || choice === "indifferent") && <Badge>{VERDICTS[choice]}</Badge>}
        {children}
      </div>
      <div className="grid gap-2 md:grid-cols-2">
        {question.options.map((option, k) => (
          <div
            key={k}
            className={`flex flex-col rounded-lg border p-3 ${k === chosen ? "border-accent ring-1 ring-accent" : "border-line"}`}
          >
            <p
              className={`mb-1 text-xs font-semibold ${k === chosen ? "text-accent" : "text-muted"}`}
            >
              {OPTION_NAMES[k]}
              {k === chosen && " · Chosen"}
            </p>
            <div className="my-auto">
              <OptionPicture option={option} scale={scale} amount={amount} currency={currency} />
            </div>
          </div>
        ))}
      </div>
    </div>
  );
}
