"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { CopyField } from "@/components/ui/copy-field";
import { day } from "@/lib/locale/formats";
import { createLinkAction, createMeetingLinkAction, revokeLinksAction } from "./actions";

interface LinkControlsProps {
  sessionId: string;
  linkExpiresAt: Date | null;
  isAsking: boolean;
  /** Further ways to reach the client. */
  children?: ReactNode;
}

export function LinkControls({
  sessionId,
  linkExpiresAt,
  isAsking,
  children,
}: LinkControlsProps): ReactNode {
  const router = useRouter();
  const [url, setUrl] = useState<string>();
  const input = { sessionId };
  return (
    <>
      <div className="flex flex-wrap gap-2">
        <ActionButton
          action={createLinkAction}
          input={input}
          variant={isAsking ? "primary" : "secondary"}
          onDone={(link) => setUrl(link.url)}
        >
          Get a link to send
        </ActionButton>
        {children}
        <ActionButton
          action={createMeetingLinkAction}
          input={input}
          onDone={({ token }) => router.push(`/survey/${token}`)}
        >
          {isAsking ? "Start in this meeting" : "See what their link shows"}
        </ActionButton>
      </div>
      {url && (
        <CopyField
          label="Private link"
          value={url}
          hint="Copy it now: Ballast keeps no copy. Anyone who has it can answer and see the result."
        />
      )}
      {linkExpiresAt && (
        <p className="flex flex-wrap items-center justify-between gap-x-2 text-sm text-muted">
          A link works until {day(linkExpiresAt)}.
          <ActionButton
            action={revokeLinksAction}
            input={input}
            variant="quiet"
            onDone={() => setUrl(undefined)}
          >
            Revoke all links
          </ActionButton>
        </p>
      )}
    </>
  );
}
