import { useEffect, useRef, useState, type ReactNode } from "react";

const SETTLE_MS = 400;

/** One decision. Focus starts at its title, so a keyboard or a screen reader starts there too. */
export function Screen({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  const [settled, setSettled] = useState(false);

  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
    const timer = setTimeout(() => setSettled(true), SETTLE_MS);
    return () => clearTimeout(timer);
  }, []);

  return (
    // The second half of a double click or tap must neither answer nor select the screen that follows.
    <div className={`space-y-4 ${settled ? "" : "select-none *:pointer-events-none"}`}>
      <div>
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
    </div>
  );
}

export const CHOICE_CLASS =
  "w-full rounded-xl border border-edge/60 bg-white p-4 text-left transition-colors hover:border-accent hover:ring-1 hover:ring-accent active:bg-accent-wash";
