import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { FilePicker } from "@/components/ui/file-picker";
import { ErrorNotice } from "@/components/ui/notice";
import { upload } from "@/components/ui/upload";
import { useAction } from "@/components/ui/use-action";
import type { Layout } from "@/lib/reading/overrides";
import type { ReadHoldings } from "@/lib/server/holdings/save-holdings";
import { LayoutPicker } from "./layout-picker";

interface PositionsReaderProps {
  sessionId: string;
  onRead: (read: ReadHoldings) => void;
  /** Buttons to stand beside its own. */
  children?: ReactNode;
}

interface Attempt {
  file: File;
  /** Counts the files chosen, so that each gets a picker of its own. */
  number: number;
  layout?: Layout;
}

/** Reads a broker's file, and asks for its columns where they are not understood. */
export function PositionsReader({ sessionId, onRead, children }: PositionsReaderProps): ReactNode {
  const [attempt, setAttempt] = useState<Attempt>();
  const [isPicking, setPicking] = useState(false);
  const { run, busy, error } = useAction(async ({ file, layout }: Attempt) => {
    const path = `/api/uploads/holdings/${sessionId}`;
    const result = await upload<ReadHoldings>(path, [file], { overrides: { layout } });
    setPicking(!result.ok && ["unreadable_file", "invalid_input"].includes(result.error.code));
    return result;
  }, onRead);

  function read(next: Attempt): void {
    if (next.file !== attempt?.file) setPicking(false);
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
      {attempt && isPicking && (
        <LayoutPicker
          key={attempt.number}
          file={attempt.file}
          kind="positions"
          overrides={{ layout: attempt.layout }}
          busy={busy}
          onPick={(layout) => read({ ...attempt, layout })}
        />
      )}
    </>
  );
}
