"use client";

import { useRef, useState, type ReactNode } from "react";
import { Button } from "./button";
import { Input } from "./field";

export function CopyField({
  label,
  value,
  hint,
}: {
  label: string;
  value: string;
  hint?: string;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setCopied(value);
    } catch {
      // Browsers offer no clipboard over plain HTTP. The text is selected, ready for Ctrl-C.
    }
  }

  return (
    <div className="grid grid-cols-[1fr_auto] items-start gap-2">
      <Input ref={input} label={label} hint={hint} value={value} readOnly />
      <Button variant="secondary" className="mt-6.5" onClick={copy}>
        {copied === value ? "Copied" : "Copy"}
      </Button>
    </div>
  );
}
