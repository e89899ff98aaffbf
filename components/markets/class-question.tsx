import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Select } from "@/components/ui/field";
import { Card } from "@/components/ui/layout";
import { ErrorNotice } from "@/components/ui/notice";
import { listed } from "@/lib/format/lists";
import { count, percent } from "@/lib/locale/formats";
import type { ClassDoubt } from "@/lib/market/class-doubts";
import type { AssetClass } from "@/lib/market/settings";
import type { AssetSummary } from "@/lib/market/statistics";
import { describeDoubt } from "@/lib/presentation/upload";
import { ClassOptions } from "./asset-fields";

export type Classes = ReadonlyMap<string, AssetClass>;

interface Props {
  /** Those whose names do not tell their class, or are in doubt. */
  assets: AssetSummary[];
  doubts: ClassDoubt[];
  onAnswer: (classes: Classes) => void;
}

export function ClassQuestion({ assets, doubts, onAnswer }: Props): ReactNode {
  const [classes, setClasses] = useState<Classes>(new Map());
  const [wasSent, setSent] = useState(false);
  const open = assets.map(({ name }) => name).filter((name) => !classes.has(name));
  const choose = (names: string[], value: string): void =>
    setClasses(new Map([...classes, ...names.map((name) => [name, value as AssetClass] as const)]));
  const hintFor = ({ name, yearlySwing }: AssetSummary): string => {
    const doubt = doubts.find(({ column }) => column === name);
    return doubt
      ? `It is ${describeDoubt(doubt)}.`
      : `Swings by ${percent(yearlySwing, 0)} a year.`;
  };
  const choices = (
    <>
      <option value="" disabled>
        Choose…
      </option>
      <ClassOptions />
    </>
  );
  return (
    <Card
      title={`What kind of investment ${assets.length === 1 ? "is this" : "are these"}?`}
      lead={`The name does not ${doubts.length > 0 ? "settle it" : "tell"} for ${count(assets.length, "asset")}. An asset's class sets its expected return and its bounds.`}
    >
      <div className="grid max-h-110 gap-3 overflow-auto p-1 sm:grid-cols-2 lg:grid-cols-4">
        {assets.map((asset) => (
          <Select
            key={asset.name}
            label={asset.name}
            hint={hintFor(asset)}
            value={classes.get(asset.name) ?? ""}
            onChange={({ target }) => choose([asset.name], target.value)}
          >
            {choices}
          </Select>
        ))}
      </div>
      {wasSent && open.length > 0 && (
        <ErrorNotice message={`Choose a class for ${listed(open)}.`} />
      )}
      <div className="flex flex-wrap items-end gap-3">
        {open.length > 1 && (
          <Select
            label={`All ${open.length} that have none yet`}
            value=""
            onChange={({ target }) => choose(open, target.value)}
          >
            {choices}
          </Select>
        )}
        <Button onClick={() => (open.length === 0 ? onAnswer(classes) : setSent(true))}>
          Use these classes
        </Button>
      </div>
    </Card>
  );
}
