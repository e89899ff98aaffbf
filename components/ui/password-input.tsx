import type { ComponentProps, ReactNode } from "react";
import { Input } from "./field";

type Props = ComponentProps<typeof Input>;

export function CurrentPassword(props: Props): ReactNode {
  return <Input type="password" autoComplete="current-password" {...props} />;
}

export function NewPassword(props: Props): ReactNode {
  return (
    <Input type="password" autoComplete="new-password" hint="At least 10 characters." {...props} />
  );
}
