import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Select, Textarea } from "@/components/ui/field";
import { Card } from "@/components/ui/layout";
import { isBallastError } from "@/lib/errors";
import { percent } from "@/lib/locale/formats";
import type { Worksheet } from "@/lib/market/assumptions/worksheet";
import { fillWorksheet, type Filled } from "@/lib/reading/assumptions/fill-worksheet";
import { readAssumptionsTable, type PastedTable } from "@/lib/reading/assumptions/read-table";

interface Props {
  known: Worksheet["assets"];
  onFill: (filled: Filled, isNewTable: boolean) => void;
}

const PICKS = [
  { key: "returnColumn", label: "Returns are in" },
  { key: "volatilityColumn", label: "Volatilities are in" },
] as const;

export function PasteCard({ known, onFill }: Props): ReactNode {
  const [text, setText] = useState("");
  const [read, setRead] = useState<{ table?: PastedTable; notes?: string[]; error?: string }>({});
  const { table } = read;

  function apply(picked?: PastedTable): void {
    try {
      const next = picked ?? readAssumptionsTable(text);
      const filled = fillWorksheet(next, known);
      onFill(filled, !picked);
      setRead({ table: next, notes: filled.notes });
    } catch (error) {
      if (!isBallastError(error)) throw error;
      setRead({ error: error.message });
    }
  }

  return (
    <Card
      title="Paste a published table"
      lead="It replaces the figures below. Or edit them by hand."
    >
      <Textarea
        label="Table"
        hint="From a spreadsheet or a PDF: a row for each asset, with its name, return and volatility. Correlations can follow in the same rows or below, in full or as a triangle."
        wrap="off"
        spellCheck={false}
        value={text}
        error={read.error}
        onChange={({ target }) => setText(target.value)}
      />
      <Button variant="secondary" onClick={() => apply()}>
        Read the table
      </Button>
      {table && (
        <div className="grid gap-3 sm:grid-cols-2">
          {PICKS.map(({ key, label }) => (
            <Select
              key={key}
              label={label}
              value={table[key]}
              onChange={({ target }) => apply({ ...table, [key]: Number(target.value) })}
            >
              {table.columns.map(({ label: heading, values }, k) => (
                <option key={k} value={k}>
                  {heading || `Column ${k + 1}`}:{" "}
                  {values
                    .slice(0, 3)
                    .map((value) => percent(value))
                    .join(", ")}
                  …
                </option>
              ))}
            </Select>
          ))}
        </div>
      )}
      <p role="status" className="text-sm empty:hidden">
        {read.notes?.join(" ")}
      </p>
    </Card>
  );
}
