import type { ReactNode } from "react";
import { useWatch, type Control, type FieldValues, type Path } from "react-hook-form";
import { PercentInput } from "@/components/ui/percent-input";
import type { NamedWeights } from "@/lib/advice/mix";
import { percent } from "@/lib/locale/formats";
import { namedWeights } from "@/lib/inputs/weights";
import { total } from "@/lib/risk/vector";

/** A share for each asset in the form's `weights`, and what they add up to. */
export function WeightFields<Values extends FieldValues>({
  control,
}: {
  control: Control<Values>;
}): ReactNode {
  const weights: NamedWeights = useWatch({ control, name: "weights" as Path<Values> });
  const sum = total(weights.map(({ weight }) => weight || 0));
  const addsUp = namedWeights.safeParse(weights).success;
  return (
    <>
      <div className="grid grid-cols-2 items-end gap-3 sm:grid-cols-3">
        {weights.map(({ asset }, i) => (
          <PercentInput
            key={asset}
            label={`${asset}, %`}
            control={control}
            name={`weights.${i}.weight` as Path<Values>}
            empty={0}
          />
        ))}
      </div>
      <p role="status" className={`text-sm ${addsUp || sum === 0 ? "text-muted" : "text-loss"}`}>
        The shares add up to {percent(sum)}
        {!addsUp && ", and must make 100%"}.
      </p>
    </>
  );
}
