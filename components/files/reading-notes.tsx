import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { Positions } from "@/lib/reading/reading";

/** The doubts about a positions file, and then what was done with it. */
export function ReadingNotes({
  notes,
  warnings,
}: Pick<Positions, "notes" | "warnings">): ReactNode {
  const paragraphs = (all: string[]): ReactNode => all.map((text, i) => <p key={i}>{text}</p>);
  return (
    <>
      {warnings.length > 0 && <Notice tone="caution">{paragraphs(warnings)}</Notice>}
      <Notice>
        <p className="font-medium">Check these rows and choose each one&apos;s asset, then save.</p>
        {paragraphs(notes.filter((note) => !warnings.includes(note)))}
      </Notice>
    </>
  );
}
