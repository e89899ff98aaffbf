import type { ComponentProps, ReactNode } from "react";
import { Select } from "@/components/ui/field";
import { horizon } from "@/lib/format/dates";
import { CURRENCIES, HORIZONS } from "@/lib/inputs/fields";
import type { MarketSummary } from "@/lib/server/markets/list-markets";

type Props = Omit<ComponentProps<typeof Select>, "label">;

export function CurrencySelect(props: Props): ReactNode {
  return (
    <Select label="Currency" {...props}>
      {CURRENCIES.map((code) => (
        <option key={code}>{code}</option>
      ))}
    </Select>
  );
}

export function HorizonSelect(props: Props): ReactNode {
  return (
    <Select label="Horizon" {...props}>
      {HORIZONS.map((months) => (
        <option key={months} value={months}>
          {horizon(months).replace("one", "1")}
        </option>
      ))}
    </Select>
  );
}

export function MarketSelect({
  markets,
  ...props
}: Props & { markets: MarketSummary[] }): ReactNode {
  return (
    <Select label="Market" {...props}>
      {markets.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </Select>
  );
}
