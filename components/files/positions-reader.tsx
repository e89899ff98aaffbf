import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { FilePicker } from "@/components/ui/file-picker";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { upload } from "@/components/ui/upload";
import { useAction } from "@/components/ui/use-action";
import type { FileOverrides } from "@/lib/reading/overrides";
import type { FileQuestion } from "@/lib/reading/reading";
import type { ReadHoldings } from "@/lib/server/clients/holdings/read-holdings";
import { LayoutPicker } from "./layout-picker";
import { QuestionChoices } from "./question-choices";

interface PositionsReaderProps {
  /** Where the file is sent. */
  path: string;
  onRead: (read: ReadHoldings) => void;
  /** Buttons to stand beside its own. */
  children?: ReactNode;
}

interface Attempt {
  file: File;
  /** Counts the files chosen, so that each gets a picker of its own. */
  number: number;
  overrides?: FileOverrides;
}

type Reply = ReadHoldings | { question: FileQuestion };

/** Reads a broker's file, and asks what it leaves in doubt. */
export function PositionsReader({ path, onRead, children }: PositionsReaderProps): ReactNode {
  const [attempt, setAttempt] = useState<Attempt>();
  const [isPicking, setPicking] = useState(false);
  const [question, setQuestion] = useState<FileQuestion>();
  const { run, busy, error } = useAction(
    async ({ file, overrides }: Attempt) => {
      const result = await upload<Reply>(path, [file], { overrides });
      setPicking(!result.ok && ["unreadable_file", "invalid_input"].includes(result.error.code));
      return result;
    },
    (reply: Reply) => ("question" in reply ? setQuestion(reply.question) : onRead(reply)),
  );

  function read(next: Attempt): void {
    if (next.file !== attempt?.file) setPicking(false);
    setQuestion(undefined);
    setAttempt(next);
    run(next);
  }

  return (
    <>
      <div className="flex flex-wrap gap-2">
        <FilePicker
          busy={busy}
          onFiles={([file]) => read({ file, number: (attempt?.number ?? 0) + 1 })}
        >
          Read a positions file
        </FilePicker>
        {children}
        {attempt && !isPicking && !busy && !error && (
          <Button variant="quiet" onClick={() => setPicking(true)}>
            Choose the columns
          </Button>
        )}
      </div>
      <ErrorNotice message={error} />
      {attempt && question && (
        <div role="group" aria-label={`A question about ${question.name}`} className="grid gap-3">
          <Notice tone="caution">
            {question.name}: {question.text}
          </Notice>
          <QuestionChoices
            question={question}
            onAnswer={(answer) =>
              read({ ...attempt, overrides: { ...attempt.overrides, ...answer } })
            }
          />
        </div>
      )}
      {attempt && isPicking && (
        <LayoutPicker
          key={attempt.number}
          file={attempt.file}
          kind="positions"
          overrides={{ layout: attempt.overrides?.layout }}
          busy={busy}
          onPick={(layout) => read({ ...attempt, overrides: { layout } })}
        />
      )}
    </>
  );
}
