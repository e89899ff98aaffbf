import { useState, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Remarks } from "@/components/markets/remarks";
import { Button } from "@/components/ui/button";
import { Input, Select } from "@/components/ui/field";
import { Card } from "@/components/ui/layout";
import { ErrorNotice } from "@/components/ui/notice";
import type { ActionForm } from "@/components/ui/use-action-form";
import { readPercent } from "@/lib/format/numbers";
import { withDecimalMark } from "@/lib/locale/formats";
import type { AssumptionsFormInput } from "@/lib/inputs/assumptions";
import { conflictOf, entryFault } from "@/lib/market/assumptions/correlations";
import { repairCorrelations } from "@/lib/market/assumptions/repair";
import { describeRepair } from "@/lib/presentation/assumed";

const readCorrelation = (text: string): number => Number((100 * readPercent(text)).toFixed(6));

interface EntryProps {
  label: string;
  value: number;
  onChange: (value: number) => void;
}

function Entry({ label, value, onChange }: EntryProps): ReactNode {
  const [typed, setTyped] = useState("");
  const isCurrent = Object.is(readCorrelation(typed), value);
  return (
    <Input
      label={label}
      autoComplete="off"
      value={isCurrent ? typed : withDecimalMark(String(value))}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(readCorrelation(target.value));
      }}
    />
  );
}

/** One asset's correlations at a time, since a large table has thousands. */
export function CorrelationsCard({
  state: { form },
}: {
  state: ActionForm<AssumptionsFormInput>;
}): ReactNode {
  const [assets, correlations] = useWatch({
    control: form.control,
    name: ["assumptions.assets", "assumptions.correlations"],
  });
  const [picked, setPicked] = useState(0);
  const [repaired, setRepaired] = useState<{ before: number[][]; changes: string[] }>();
  if (assets.length !== correlations.length || assets.length === 0) return null;

  const shown = Math.min(picked, assets.length - 1);
  const fault = entryFault({ assets, correlations });
  const conflict = fault ? undefined : conflictOf({ assets, correlations });
  const set = (rows: number[][]): void => form.setValue("assumptions.correlations", rows);

  function change(other: number, value: number): void {
    const isPair = (i: number, j: number): boolean =>
      (i === shown && j === other) || (i === other && j === shown);
    set(correlations.map((row, i) => row.map((old, j) => (isPair(i, j) ? value : old))));
    setRepaired(undefined);
  }

  function repair(): void {
    const repairs = repairCorrelations({ assets, correlations });
    setRepaired({ before: correlations, changes: describeRepair(repairs.changes) });
    set(repairs.correlations);
  }

  return (
    <Card title="Correlations" lead="From −1 to 1. Each pair has one figure, under either asset.">
      <div className="max-w-md">
        <Select
          label="Correlations of"
          value={shown}
          onChange={({ target }) => setPicked(Number(target.value))}
        >
          {assets.map(({ name }, i) => (
            <option key={i} value={i}>
              {name || "New asset"}
            </option>
          ))}
        </Select>
      </div>
      <div className="grid grid-cols-2 items-end gap-3 lg:grid-cols-4">
        {assets.map(
          ({ name }, j) =>
            (j !== shown || correlations[j][j] !== 1) && (
              <Entry
                key={`${shown}/${j}`}
                label={`With ${name || "the new asset"}`}
                value={correlations[shown][j]}
                onChange={(value) => change(j, value)}
              />
            ),
        )}
      </div>
      <ErrorNotice message={fault ?? conflict} />
      {conflict && (
        <Button variant="secondary" onClick={repair}>
          Repair them, and show the change
        </Button>
      )}
      {repaired?.before.length === assets.length && (
        <div role="status">
          <Remarks title="Changed so that they hold together" lines={repaired.changes}>
            <Button
              variant="quiet"
              onClick={() => {
                set(repaired.before);
                setRepaired(undefined);
              }}
            >
              Undo
            </Button>
          </Remarks>
        </div>
      )}
    </Card>
  );
}
