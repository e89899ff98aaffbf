import { useState, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Input, Select } from "@/components/ui/field";
import { AS_MONEY, AS_NUMBER } from "@/components/ui/typed-values";
import { yearsUntil } from "@/lib/planning/terms";
import { GOAL_KINDS } from "@/lib/presentation/plan";
import { FIELD_GRID, FIGURE, type FieldsProps } from "./fields";
import { PartnerFields, PensionFields, SavingFields } from "./person-fields";

type GoalProps = FieldsProps & { year: number };

function Note({ children }: { children: ReactNode }): ReactNode {
  return <p className="col-span-full text-sm text-muted">{children}</p>;
}

function ForOne(props: GoalProps): ReactNode {
  const { field, form } = props.state;
  const kind = useWatch({ control: form.control, name: "plan.goal.kind" });
  // One person's pension is among the other flows, unless a program put it here.
  const [hasPension] = useState(() => form.getValues("plan.pension") !== undefined);
  return (
    <>
      <Input label="Age now" {...FIGURE} {...field("plan.age", AS_NUMBER)} />
      {kind !== "income" && (
        <>
          <Input
            label={kind === "purchase" ? "Buys at" : "Retires at"}
            {...FIGURE}
            {...field("plan.goal.at", AS_NUMBER)}
          />
          {kind === "purchase" && (
            <Input label="Sum needed" {...FIGURE} {...field("plan.goal.target", AS_MONEY)} />
          )}
          <SavingFields {...props} own="plan" />
        </>
      )}
      {kind !== "purchase" && (
        <>
          <Input
            label={kind === "income" ? "Draws a month" : "Then draws a month"}
            {...FIGURE}
            {...field("plan.goal.monthlyIncome", AS_MONEY)}
          />
          <Input label="Must last until" {...FIGURE} {...field("plan.goal.until", AS_NUMBER)} />
          {hasPension && <PensionFields {...props} own="plan" />}
          <Note>
            Leave out what a pension pays for, unless you enter that pension too.
            {props.accounts.some(({ type }) => type) && " Amounts are after tax."}
          </Note>
        </>
      )}
    </>
  );
}

function ForTwo(props: GoalProps): ReactNode {
  const {
    state: { field, form },
    names,
    year,
  } = props;
  const { age, goal, partner } = useWatch({ control: form.control, name: "plan" });
  const isWorking = goal.kind === "retirement";
  const [own, theirs] = [{ age, at: isWorking ? goal.at : undefined }, partner].map((person) =>
    person?.at === undefined ? NaN : Math.max(0, yearsUntil({ age: person.age, year }, person.at)),
  );
  const pay = field("plan.monthlyPay", AS_MONEY);
  return (
    <>
      <PartnerFields {...props} own="plan" name={names[0]} isWorking={isWorking} />
      <PartnerFields {...props} own="plan.partner" name={names[1]} isWorking={isWorking} />
      <Input label="Spends a month" {...FIGURE} {...field("plan.goal.monthlyIncome", AS_MONEY)} />
      <Input label="Must last until" {...FIGURE} {...field("plan.goal.until", AS_NUMBER)} />
      <Note>
        Spending and pensions are after tax, and the pensions pay for part of the spending. The end,
        and any other money in or out, go by the age of {names[0]}.
      </Note>
      {(Math.abs(own - theirs) > 0 || pay.error) && (
        <div className="col-span-full">
          <Input
            label="Pay a month, while one works"
            hint={`Spending starts when ${names[own < theirs ? 0 : 1]} retires. Enter how much of it the other's pay will meet.`}
            {...FIGURE}
            {...pay}
          />
        </div>
      )}
    </>
  );
}

export function GoalFields(props: GoalProps): ReactNode {
  const { field, form } = props.state;
  const kind = useWatch({ control: form.control, name: "plan.goal.kind" });
  const isForTwo = props.names.length > 1 && kind !== "purchase";
  return (
    <div className={FIELD_GRID}>
      <div className="col-span-full">
        <Select label="This money is for" {...field("plan.goal.kind")}>
          {Object.entries(GOAL_KINDS).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </Select>
      </div>
      {isForTwo ? <ForTwo {...props} /> : <ForOne {...props} />}
      {/* A purchase has no use for the partner, but an error must not be out of sight. */}
      {!isForTwo && form.formState.errors.plan?.partner && (
        <PartnerFields {...props} own="plan.partner" name={props.names[1]} isWorking />
      )}
    </div>
  );
}
