import type { ReactNode } from "react";

const TONES = {
  neutral: "bg-line/50 text-ink",
  good: "bg-accent-wash text-accent-dark",
  caution: "bg-caution-wash text-caution",
  error: "bg-loss-wash text-loss",
};

export type Tone = keyof typeof TONES;

export function Notice({
  tone = "neutral",
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return (
    <div
      role={tone === "error" ? "alert" : undefined}
      className={`rounded-lg px-4 py-3 text-sm leading-relaxed ${TONES[tone]}`}
    >
      {children}
    </div>
  );
}

export function ErrorNotice({ message }: { message?: string }): ReactNode {
  return message ? <Notice tone="error">{message}</Notice> : null;
}

export function Badge({
  tone = "neutral",
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return (
    <span
      className={`inline-block rounded-full px-2.5 py-0.5 text-xs font-medium tracking-normal whitespace-nowrap ${TONES[tone]}`}
    >
      {children}
    </span>
  );
}
