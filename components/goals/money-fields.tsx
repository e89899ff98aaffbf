import type { ReactNode } from "react";
import type { UseFormRegisterReturn } from "react-hook-form";
import { CurrencyNotice } from "@/components/session/currency-notice";
import { CurrencySelect, HorizonSelect, MarketSelect } from "@/components/session/term-selects";
import { Input, Select } from "@/components/ui/field";
import { AS_MONEY, AS_NUMBER } from "@/components/ui/typed-values";
import { BEARABLE_LOSSES, GOALS, NEEDED_IN } from "@/lib/advice/circumstances";
import { horizon, period } from "@/lib/format/dates";
import { numeral, percent } from "@/lib/locale/formats";
import { describeBearableLoss } from "@/lib/presentation/circumstances";
import type { MarketSummary } from "@/lib/server/markets/list-markets";

/** A form's `field`, for the names that these fields use. */
type Register<Name> = (
  name: Name,
  options?: typeof AS_NUMBER,
) => UseFormRegisterReturn & { error?: string };

export function TermFields({
  field,
  markets,
  typed,
}: {
  field: Register<"amount" | "currency" | "horizonMonths" | "marketId">;
  markets: MarketSummary[];
  typed: { marketId?: string; currency?: string };
}): ReactNode {
  return (
    <>
      <div className="grid grid-cols-[1fr_7rem] gap-3">
        <Input
          label="Amount"
          inputMode="numeric"
          autoComplete="off"
          placeholder={numeral(60_000)}
          {...field("amount", AS_MONEY)}
        />
        <CurrencySelect {...field("currency")} />
      </div>
      <HorizonSelect
        hint="The span of each gain and loss that is shown. One year suits most goals."
        {...field("horizonMonths", AS_NUMBER)}
      />
      <MarketSelect markets={markets} {...field("marketId")} />
      <CurrencyNotice markets={markets} typed={typed} />
    </>
  );
}

const CHOICES = [
  ["goal", "The money is for", GOALS],
  ["neededIn", "It is needed", NEEDED_IN],
] as const;

/** What a survey would ask about the money. `typed` is the form's values so far. */
export function PurposeFields({
  field,
  typed: { amount, currency, horizonMonths },
}: {
  field: Register<"goal" | "neededIn" | "bearableLoss">;
  typed: { amount?: number; currency?: string; horizonMonths?: number };
}): ReactNode {
  const months = horizonMonths ?? 12;
  const describe = (share: number): string =>
    amount && currency
      ? describeBearableLoss(share, { amount, currency })
      : share === 1
        ? "Any loss"
        : percent(share, 0);
  return (
    <>
      {CHOICES.map(([name, label, options]) => (
        <Select key={name} label={label} {...field(name)}>
          <option value="">Choose…</option>
          {Object.entries(options).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </Select>
      ))}
      <Select
        label={`Largest bearable loss over ${horizon(months)}`}
        hint={`Ask the client what this money could lose without changing their plans. A bad ${period(months)} is kept within it.`}
        {...field("bearableLoss", AS_NUMBER)}
      >
        <option value="">Choose…</option>
        {BEARABLE_LOSSES.map((share) => (
          <option key={share} value={share}>
            {describe(share)}
          </option>
        ))}
      </Select>
    </>
  );
}
