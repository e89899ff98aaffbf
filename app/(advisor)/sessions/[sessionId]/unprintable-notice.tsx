import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { listed } from "@/lib/format/lists";
import { findUnprintable } from "@/lib/server/advice/reports/find-unprintable";
import { isUnderReview } from "@/lib/server/clients/sessions/find-session";
import type { SessionDetail } from "@/lib/server/clients/sessions/get-session";
import { requireAdvisor } from "@/lib/server/web/http/page";

/** On every tab, since several can approve, and a report cannot be changed afterwards. */
export async function UnprintableNotice({ detail }: { detail: SessionDetail }): Promise<ReactNode> {
  if (!isUnderReview(detail.session)) return null;
  const words = await findUnprintable(await requireAdvisor(), detail);
  if (words.length === 0) return null;
  return (
    <div className="mb-4">
      <Notice tone="caution">
        The report cannot print all of {listed(words.map((word) => `“${word}”`))}, and will show a
        mark in place of each missing character. Spell {words.length > 1 ? "them" : "it"} another
        way before you approve.
      </Notice>
    </div>
  );
}
