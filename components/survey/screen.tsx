import { useEffect, useRef, type ReactNode } from "react";
import { Settling } from "./settling";

interface ScreenProps {
  /** A few words over the title, on where they are. */
  kicker?: string | null;
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}

/** One decision. Focus starts at its title, so a keyboard or a screen reader starts there too. */
export function Screen({ kicker, title, lead, children }: ScreenProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, []);

  return (
    <Settling className="space-y-4">
      <div>
        {kicker && <p className="mb-0.5 text-sm font-medium text-accent">{kicker}</p>}
        <h1
          ref={heading}
          tabIndex={-1}
          className="text-xl font-semibold tracking-tight outline-none sm:text-2xl"
        >
          {title}
        </h1>
        {lead && <p className="mt-1.5 leading-relaxed text-muted">{lead}</p>}
      </div>
      {children}
    </Settling>
  );
}

export const CHOICE_CLASS =
  "w-full touch-manipulation rounded-xl border border-edge/60 bg-white p-4 text-left transition-colors hover:border-accent hover:ring-1 hover:ring-accent active:bg-accent-wash";
