import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { FileOverrides } from "@/lib/reading/overrides";
import type { FileQuestion } from "@/lib/reading/reading";

interface QuestionChoicesProps {
  question: FileQuestion;
  onAnswer: (answer: FileOverrides) => void;
}

export function QuestionChoices({ question, onAnswer }: QuestionChoicesProps): ReactNode {
  const { setting, choices, otherTables = [] } = question;
  return (
    <div className="flex flex-wrap gap-2">
      {choices.map(({ value, label }) => (
        <Button key={value} variant="secondary" onClick={() => onAnswer({ [setting]: value })}>
          {label}
        </Button>
      ))}
      {otherTables.map((table) => (
        <Button key={table} variant="quiet" onClick={() => onAnswer({ table })}>
          Read “{table}” instead
        </Button>
      ))}
    </div>
  );
}
