import { useState, type ComponentProps, type ReactNode } from "react";
import { useController, type Control, type FieldValues, type Path } from "react-hook-form";
import { readPercent } from "@/lib/format/numbers";
import { withDecimalMark } from "@/lib/locale/formats";
import { Input } from "./field";

type PercentInputProps<Values extends FieldValues> = Omit<ComponentProps<typeof Input>, "name"> & {
  control: Control<Values>;
  name: Path<Values>;
  /** The value of an empty field. */
  empty?: number | null;
};

const asTyped = (share: unknown): string =>
  typeof share === "number" && !Number.isNaN(share)
    ? withDecimalMark(String(Number((share * 100).toFixed(6))))
    : "";

/** People type 3.5, and the form holds 0.035. */
export function PercentInput<Values extends FieldValues>({
  control,
  name,
  empty,
  ...rest
}: PercentInputProps<Values>): ReactNode {
  const {
    field: { value, onChange, onBlur, ref },
    fieldState,
  } = useController({ control, name });
  const read = (text: string): number | null | undefined =>
    text.trim() === "" ? empty : readPercent(text);
  const [typed, setTyped] = useState<string>();
  // What was typed stays as it is, until the form's value changes by other means.
  const isCurrent =
    typed !== undefined && (read(typed) === undefined || Object.is(read(typed), value));
  return (
    <Input
      inputMode="decimal"
      autoComplete="off"
      ref={ref}
      value={isCurrent ? typed : asTyped(value)}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(read(target.value));
      }}
      onBlur={onBlur}
      error={fieldState.error?.message}
      {...rest}
    />
  );
}
