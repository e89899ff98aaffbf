import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 font-semibold tracking-tight">
      <svg aria-hidden viewBox="0 0 32 32" className="size-7">
        <rect width="32" height="32" rx="7" className="fill-accent" />
        <path d="M6 12h20a10 9 0 0 1-8 8.8V26h-4v-5.2A10 9 0 0 1 6 12z" fill="#fff" />
      </svg>
      Ballast
    </span>
  );
}
