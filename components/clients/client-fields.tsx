import type { ReactNode } from "react";
import type { FieldValues, Path, RegisterOptions } from "react-hook-form";
import { Input } from "@/components/ui/field";
import { AS_OPTIONAL_TEXT } from "@/components/ui/typed-values";
import type { ActionForm } from "@/components/ui/use-action-form";

interface ClientFieldsProps<Values extends FieldValues> {
  state: ActionForm<Values>;
  /** Where the form holds each value. */
  name: Path<Values>;
  email: Path<Values>;
}

export function ClientFields<Values extends FieldValues>({
  state,
  name,
  email,
}: ClientFieldsProps<Values>): ReactNode {
  return (
    <>
      <Input label="Name" autoComplete="off" {...state.field(name)} />
      <Input
        label="Email (optional)"
        type="email"
        autoComplete="off"
        {...state.field(email, AS_OPTIONAL_TEXT as RegisterOptions<Values>)}
      />
    </>
  );
}
