import type { ReactNode } from "react";
import { useWatch, type UseFormReturn } from "react-hook-form";
import { PartShares } from "@/components/holdings/counts-as";
import { Button } from "@/components/ui/button";
import { Select } from "@/components/ui/field";
import { PercentInput } from "@/components/ui/percent-input";
import { shareIn, wholly } from "@/lib/advice/held/parts";
import { percent } from "@/lib/locale/formats";
import type { Part } from "@/lib/market/fund-table/on-market";
import { describeParts, inPercents } from "@/lib/presentation/parts";
import type { FoundFund } from "@/lib/server/markets/models/look-up-funds";
import type { ModelValues } from "./model-form";

interface Props {
  form: UseFormReturn<ModelValues>;
  row: number;
  assets: string[];
  /** Absent while it is being looked up. */
  found?: FoundFund;
}

// No asset's name starts with a space.
const SEVERAL = " several";

function CountsAs({ form, row, assets, found }: Required<Props>): ReactNode {
  const name = `funds.${row}.parts` as const;
  const chosen = useWatch({ control: form.control, name });
  const { symbol, parts, isUnknown } = found;
  const choose = (picked?: Part[]): void => form.setValue(name, picked, { shouldDirty: true });
  const spread = (start: Part[]): Part[] =>
    assets.map((asset) => ({ asset, share: shareIn(start, asset) }));
  const suggested = parts.length > 1 ? spread(inPercents(parts)) : parts;
  if (!chosen && !isUnknown) {
    return (
      <p className="text-muted">
        {describeParts(parts)}.{" "}
        <button type="button" className="link" onClick={() => choose(suggested)}>
          Change<span className="sr-only"> what {symbol} counts as</span>
        </button>
      </p>
    );
  }
  return (
    <div className="space-y-2 rounded-lg bg-caution-wash p-3">
      <Select
        label={
          isUnknown
            ? `Ballast does not know ${symbol}. What does it hold?`
            : `What does ${symbol} hold?`
        }
        hint="Your answer also counts for clients who hold it."
        value={chosen && chosen.length > 1 ? SEVERAL : (chosen?.[0]?.asset ?? "")}
        onChange={({ target: { value } }) =>
          choose(value === SEVERAL ? spread(inPercents(parts)) : value ? wholly(value) : undefined)
        }
      >
        <option value="">Choose</option>
        <option value={SEVERAL}>Several assets</option>
        {assets.map((asset) => (
          <option key={asset} value={asset}>
            {asset}
          </option>
        ))}
      </Select>
      {chosen && chosen.length > 1 && <PartShares form={form} name={name} parts={chosen} />}
      {!chosen && parts.length > 0 && (
        <Button variant="secondary" onClick={() => choose(suggested)}>
          As its name suggests: {describeParts(parts)}
        </Button>
      )}
    </div>
  );
}

export function FundRow({
  found,
  symbol,
  weight,
  ...props
}: Props & { symbol: string; weight: number }): ReactNode {
  const { form, row } = props;
  const isNarrow = found && !found.isUnknown && (found.isSpecialised || found.kind === "company");
  return (
    <li className="space-y-1.5 py-3 text-sm">
      <div className="flex items-center gap-3">
        <p className="min-w-0 flex-1 wrap-anywhere">
          <strong className="font-semibold">
            {symbol} {percent(weight)}
          </strong>{" "}
          {found ? found.name : <span className="text-muted">Looking it up…</span>}
        </p>
        {!found?.isAsset && (
          <div className="flex w-32 shrink-0 items-baseline gap-2">
            <span aria-hidden className="shrink-0 text-muted">
              Fee, %
            </span>
            <PercentInput
              hideLabel
              label={`Yearly fee of ${symbol}, in percent`}
              placeholder={
                typeof found?.fee === "number" ? percent(found.fee, 3).replace(/0?%$/, "") : ""
              }
              control={form.control}
              name={`funds.${row}.fee`}
              empty={null}
            />
          </div>
        )}
      </div>
      {found && !found.isAsset && <CountsAs {...props} found={found} />}
      {isNarrow && (
        <p className="text-caution">
          It is narrower than that, so the model will look somewhat safer than it is.
        </p>
      )}
    </li>
  );
}
