"use client";

import type { ReactNode } from "react";
import type { Conventions } from "@/lib/format/conventions";
import { takeConventionsFrom } from "@/lib/locale/current";

/** Makes the browser write dates and numbers as the server did. It wraps all of a firm's page. */
export function FirmConventions({
  locale,
  timeZone,
  children,
}: Conventions & { children: ReactNode }): ReactNode {
  // While rendering, since an effect would run only after the children had been drawn.
  if (typeof window !== "undefined") takeConventionsFrom(() => ({ locale, timeZone }));
  return children;
}
