"use client";

import type { ReactNode } from "react";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import { signInSchema } from "@/lib/inputs/accounts";
import { signInAction } from "./actions";

export function SignInForm(): ReactNode {
  const state = useActionForm({ schema: signInSchema, action: signInAction });
  return (
    <Form state={state} submitLabel="Sign in">
      <Input label="Email" type="email" autoComplete="username" {...state.field("email")} />
      <Input
        label="Password"
        type="password"
        autoComplete="current-password"
        {...state.field("password")}
      />
    </Form>
  );
}
