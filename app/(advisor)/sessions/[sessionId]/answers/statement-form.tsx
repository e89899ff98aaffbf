"use client";

import type { ReactNode } from "react";
import { useWatch, type DefaultValues } from "react-hook-form";
import { Input, Select } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { AS_MONEY } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import { apportion } from "@/lib/format/apportion";
import { statementSchema, type StatementInput } from "@/lib/inputs/statements";
import { enterStatementAction } from "../actions";
import { GambleFields, type Years } from "./gamble-fields";

const KINDS: Record<StatementInput["kind"], string> = {
  equivalent: "It is as good as a sure amount",
  range: "It is worth between two sure amounts",
  comparison: "They prefer it to another gamble",
};

interface StatementFormProps {
  sessionId: string;
  currency: string;
  years: Years;
}

export function StatementForm({ sessionId, currency, years }: StatementFormProps): ReactNode {
  const chances = years
    ? apportion(
        years.map(({ probability }) => probability),
        100,
      )
    : [50, 50];
  const blank = chances.map((chance) => ({ chance }));
  const state = useActionForm<StatementInput, void>({
    schema: statementSchema,
    action: enterStatementAction,
    defaults: {
      sessionId,
      kind: "equivalent",
      gamble: blank,
      other: blank,
    } as DefaultValues<StatementInput>,
    onDone: () => state.form.reset(),
  });
  const kind = useWatch({ control: state.form.control, name: "kind" });
  const shared = { state, currency, years };
  return (
    <div className="max-w-xl">
      <Form
        state={state}
        submitLabel="Add this answer"
        savedLabel="Added. It stands last among the choices above."
        variant="secondary"
      >
        <GambleFields name="gamble" legend="The gamble" {...shared} />
        <Select label="What they said of it" {...state.field("kind")}>
          {Object.entries(KINDS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
        {kind === "comparison" ? (
          <GambleFields name="other" legend="The gamble that they would pass over" {...shared} />
        ) : (
          <div className="grid grid-cols-2 gap-3">
            <Input
              label={`${kind === "range" ? "At least" : "The sure gain"} (${currency})`}
              autoComplete="off"
              {...state.field("low", AS_MONEY)}
            />
            {kind === "range" && (
              <Input
                label={`At most (${currency})`}
                autoComplete="off"
                {...state.field("high", AS_MONEY)}
              />
            )}
          </div>
        )}
      </Form>
    </div>
  );
}
