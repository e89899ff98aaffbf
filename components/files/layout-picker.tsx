import { useEffect, useState, type ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Button } from "@/components/ui/button";
import { Select } from "@/components/ui/field";
import { FinePrint } from "@/components/ui/layout";
import { Waiting } from "@/components/ui/spinner";
import { upload } from "@/components/ui/upload";
import type { ColumnRole, FileKind, FileOverrides, Layout } from "@/lib/reading/overrides";
import type { SheetSample } from "@/lib/reading/reading";
import type { FirmSample } from "@/lib/server/markets/layouts";
import { forgetLayoutAction } from "./actions";
import { SampleTable } from "./sample-table";

const LEADS: Record<FileKind, string> = {
  market:
    "Pick the header row, the column of dates, and each column of prices or returns. If several assets share a column, pick the symbol too.",
  positions:
    "Pick the header row, a symbol or a description, and the market value. Without a value, pick the quantity and the price.",
};

interface LayoutPickerProps {
  file: File;
  kind: FileKind;
  overrides?: FileOverrides;
  busy?: boolean;
  /** Without a layout, the firm's has been forgotten and the file is to be read afresh. */
  onPick: (layout?: Layout) => void;
}

/** Null for a file with no rows to show, such as a PDF, whose own error says what to do. */
function useSample({ file, kind, overrides }: LayoutPickerProps): FirmSample | null | undefined {
  const [sample, setSample] = useState<FirmSample | null>();
  // A layout that was tried is only where the picker starts, so trying another loads nothing anew.
  const [layout] = useState(overrides?.layout);
  const { encoding, delimiter } = overrides ?? {};
  useEffect(() => {
    let isCurrent = true;
    void upload<FirmSample>("/api/uploads/sample", [file], {
      kind,
      overrides: { encoding, delimiter, layout },
    })
      .catch(() => undefined)
      .then((result) => isCurrent && setSample(result?.ok ? result.data : null));
    return () => {
      isCurrent = false;
    };
  }, [file, kind, encoding, delimiter, layout]);
  return sample;
}

function Choices({
  sample,
  kind,
  busy,
  onPick,
}: LayoutPickerProps & { sample: FirmSample }): ReactNode {
  const [sheets, setSheets] = useState(sample.sheets);
  const [at, setAt] = useState(sample.sheet);
  const sheet = sheets[at];
  const { name, headerRow, columns, rows } = sheet;
  const shown = rows.at(0)?.cells.length ?? 0;
  const change = (part: Partial<SheetSample>): void =>
    setSheets(sheets.with(at, { ...sheet, ...part }));
  const holdsFigures = (role: ColumnRole): boolean =>
    kind === "market" && (role === "price" || role === "return");

  function setRole(column: number, role: ColumnRole): void {
    // Any other role belongs to one column, so it moves.
    const others = columns.map((old) => (old === role && !holdsFigures(role) ? "skip" : old));
    change({ columns: others.with(column, role) });
  }

  const last = columns.findLastIndex((role) => role !== "skip");
  const canFill = last >= 0 && last < columns.length - 2 && holdsFigures(columns[last]);
  return (
    <>
      {sheets.length > 1 && (
        <div className="max-w-xs">
          <Select label="Sheet" value={at} onChange={({ target }) => setAt(Number(target.value))}>
            {sheets.map((one, i) => (
              <option key={i} value={i}>
                {one.name}
              </option>
            ))}
          </Select>
        </div>
      )}
      {shown === 0 ? (
        <p className="text-sm text-muted">This sheet has nothing in its first rows.</p>
      ) : (
        <SampleTable
          kind={kind}
          sheet={sheet}
          onHeaderRow={(row) => change({ headerRow: row })}
          onRole={setRole}
        />
      )}
      <div className="flex flex-wrap gap-2">
        <Button
          busy={busy}
          disabled={shown === 0}
          onClick={() => onPick({ sheet: name, headerRow, columns })}
        >
          Read these columns
        </Button>
        {canFill && (
          <Button
            variant="secondary"
            onClick={() => change({ columns: [...columns].fill(columns[last], last) })}
          >
            Use the other {columns.length - last - 1} columns too
          </Button>
        )}
        {sample.layoutId && (
          <ActionButton
            action={forgetLayoutAction}
            input={{ layoutId: sample.layoutId }}
            variant="quiet"
            onDone={() => onPick()}
          >
            Forget the firm&apos;s choice
          </ActionButton>
        )}
      </div>
      <FinePrint>
        {shown < columns.length && `The first ${shown} of ${columns.length} columns are shown. `}
        {headerRow > 0
          ? "Your firm's next file with this header will be read the same way."
          : "A file with no header cannot be known again, so this choice is not remembered."}
      </FinePrint>
    </>
  );
}

/** Shows a file's first rows, and lets the advisor say what they hold. */
export function LayoutPicker(props: LayoutPickerProps): ReactNode {
  const { file, kind } = props;
  const sample = useSample(props);
  if (sample === undefined) return <Waiting>Loading the first rows…</Waiting>;
  if (sample === null) return null;
  return (
    <section className="min-w-0 space-y-4 rounded-xl border border-line bg-white p-4 sm:p-5">
      <div>
        <h3 className="text-base font-semibold">Which columns of {file.name} should be read?</h3>
        <p className="mt-1 max-w-3xl text-sm leading-relaxed text-muted">{LEADS[kind]}</p>
      </div>
      <Choices key={JSON.stringify(sample)} {...props} sample={sample} />
    </section>
  );
}
