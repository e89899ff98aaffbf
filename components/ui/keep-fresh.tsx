"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";

const POLL_MS = 2000;

/** Draws the page afresh for as long as this is on it, to follow work that is under way. */
export function KeepFresh(): ReactNode {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => router.refresh(), POLL_MS);
    return () => clearInterval(timer);
  }, [router]);
  return null;
}
