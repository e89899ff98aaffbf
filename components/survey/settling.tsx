import { useEffect, useState, type ReactNode } from "react";

const SETTLE_MS = 400;

/** Takes no taps when it first appears, since the second half of a double tap would land on it. */
export function Settling({
  className = "",
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactNode {
  const [isSettled, setSettled] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(true), SETTLE_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div className={`${className} ${isSettled ? "" : "select-none *:pointer-events-none"}`}>
      {children}
    </div>
  );
}
