import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { FileOverrides } from "@/lib/reading/overrides";
import { LayoutPicker } from "./layout-picker";

interface MarketColumnsProps {
  file: File;
  overrides: FileOverrides;
  /** Why the upload could not be read, if it could not. */
  error?: string;
  busy: boolean;
  onChange: (change: FileOverrides) => void;
}

/** The picker for one market file: on request, or at once where the file was not understood. */
export function MarketColumns({
  file,
  overrides,
  error,
  busy,
  onChange,
}: MarketColumnsProps): ReactNode {
  const [isAsked, setAsked] = useState(false);
  // It stays open while a layout is tried, and closes once one works.
  const [isTrying, setTrying] = useState(false);
  if (isTrying && !busy && !error) setTrying(false);
  // A fault with a row and a column is in a table that was understood.
  const isNotUnderstood = error?.startsWith(`${file.name}: `) ?? false;
  if (!isAsked && !isNotUnderstood && !isTrying) {
    return (
      <Button variant="quiet" className="-ml-2" onClick={() => setAsked(true)}>
        Choose the columns<span className="sr-only"> of {file.name}</span>
      </Button>
    );
  }
  return (
    <LayoutPicker
      file={file}
      kind="market"
      overrides={overrides}
      busy={busy}
      onPick={(layout) => {
        setAsked(false);
        setTrying(true);
        onChange({ layout, table: undefined, column: undefined, kind: undefined });
      }}
    />
  );
}
