"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";

/** Draws the page afresh for as long as this is on it, to follow work that is under way. */
export function KeepFresh({ seconds = 2 }: { seconds?: number }): ReactNode {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => {
      // Next answers a failed refresh by reloading, which would lose what is typed or shown once.
      if (!document.hidden && navigator.onLine) router.refresh();
    }, 1000 * seconds);
    return () => clearInterval(timer);
  }, [router, seconds]);
  return null;
}
