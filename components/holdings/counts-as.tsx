import type { ReactNode } from "react";
import {
  get,
  useFormState,
  useWatch,
  type FieldError,
  type FieldValues,
  type Path,
  type UseFormReturn,
} from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Select } from "@/components/ui/field";
import { Badge } from "@/components/ui/notice";
import { PercentInput } from "@/components/ui/percent-input";
import { shareIn, wholly } from "@/lib/advice/held/parts";
import type { Counted } from "@/lib/advice/holdings";
import { percent } from "@/lib/locale/formats";
import type { HeldInput } from "@/lib/inputs/holdings";
import type { Part } from "@/lib/market/fund-table/on-market";
import { describeParts, inPercents } from "@/lib/presentation/parts";
import { total } from "@/lib/risk/vector";

interface CountsAsProps {
  form: UseFormReturn<HeldInput>;
  row: number;
  assets: string[];
  /** How the symbol is counted now. Unknown for one that has just been typed. */
  counted?: Counted;
}

// No asset's name starts with a space.
const LOOK_UP = " look up";
const SEVERAL = " several";

const SOURCES: Partial<Record<Counted["basis"], string>> = {
  firm: "Your firm's choice",
  table: "From the table of funds",
  name: "Suggested by its name",
};

/** A row has `parts` only once the advisor has chosen, so that an old tab undoes nobody's later choice. */
function useChoice({ form, row, assets, counted }: CountsAsProps): {
  chosen: Part[] | null | undefined;
  choose: (parts: Part[] | null) => void;
  split: () => void;
} {
  const name = `holdings.${row}.parts` as const;
  const chosen = useWatch({ control: form.control, name });
  const choose = (parts: Part[] | null): void => {
    form.setValue(name, parts, { shouldDirty: true });
    form.clearErrors(name);
  };
  const split = (): void => {
    const start = inPercents(chosen ?? counted?.parts ?? []);
    choose(assets.map((asset) => ({ asset, share: shareIn(start, asset) })));
  };
  return { chosen, choose, split };
}

export function CountsAs(props: CountsAsProps): ReactNode {
  const { chosen, choose, split } = useChoice(props);
  const parts = chosen === undefined ? props.counted?.parts : chosen;
  const one = parts ? (parts[0]?.asset ?? "") : LOOK_UP;
  return (
    <Select
      label="Counts as"
      value={parts && parts.length > 1 ? SEVERAL : one}
      onChange={({ target: { value } }) =>
        value === SEVERAL ? split() : choose(value === LOOK_UP ? null : wholly(value))
      }
    >
      <option value={LOOK_UP}>Look it up on saving</option>
      <option value="">Not mapped</option>
      <option value={SEVERAL}>Several assets</option>
      {props.assets.map((asset) => (
        <option key={asset} value={asset}>
          {asset}
        </option>
      ))}
    </Select>
  );
}

/** A share for each asset in the list of parts at `name`. */
export function PartShares<Values extends FieldValues>({
  form,
  name,
  parts,
}: {
  form: UseFormReturn<Values>;
  name: Path<Values>;
  parts: Part[];
}): ReactNode {
  const { errors } = useFormState({ control: form.control, name });
  const problem: (FieldError & { root?: FieldError }) | undefined = get(errors, name);
  const message = (problem?.root ?? problem)?.message;
  return (
    <div className="@container col-span-full space-y-3 rounded-lg bg-paper p-3">
      <div className="grid grid-cols-2 items-end gap-3 @md:grid-cols-3 @3xl:grid-cols-5">
        {parts.map(({ asset }, k) => (
          <PercentInput
            key={asset}
            label={`${asset}, %`}
            control={form.control}
            name={`${name}.${k}.share` as Path<Values>}
            empty={0}
          />
        ))}
      </div>
      <p role="status" className={`text-sm ${message ? "text-loss" : "text-muted"}`}>
        The shares add up to {percent(total(parts.map(({ share }) => share || 0)))}
        {message && ", and must make 100%"}.
      </p>
    </div>
  );
}

/** Under a row: its shares, where they come from, and a way to confirm or change them. */
export function CountsAsDetail(props: CountsAsProps): ReactNode {
  const { chosen, choose, split } = useChoice(props);
  if (chosen && chosen.length > 1 && chosen.length === props.assets.length) {
    return <PartShares form={props.form} name={`holdings.${props.row}.parts`} parts={chosen} />;
  }
  const shown = chosen
    ? { parts: chosen, basis: "firm" as const, isSpecialised: false }
    : props.counted;
  if (chosen === null || !shown) return null;
  const { parts, basis, isSpecialised } = shown;
  if (parts.length === 0 || !SOURCES[basis]) return null;
  const isAsked = basis === "name" || isSpecialised;
  return (
    <div className="col-span-full -mt-1 flex flex-wrap items-center gap-x-3 text-sm">
      <Badge tone={basis === "name" ? "caution" : "neutral"}>
        {chosen ? "Your choice, once saved" : SOURCES[basis]}
      </Badge>
      {(parts.length > 1 || isSpecialised) && (
        <p className="min-w-48 flex-1 py-1 text-muted">
          {parts.length > 1 && `${describeParts(parts)}. `}
          {isSpecialised &&
            "It covers only a narrow part, so trades sell it unless you keep it or confirm it."}
        </p>
      )}
      {isAsked && (
        <Button variant="quiet" onClick={() => choose(inPercents(parts))}>
          Confirm
        </Button>
      )}
      {parts.length > 1 && (
        <Button variant="quiet" onClick={split}>
          Edit the shares
        </Button>
      )}
    </div>
  );
}
