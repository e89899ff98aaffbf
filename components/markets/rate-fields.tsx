import { useState, type ReactNode } from "react";
import { Select } from "@/components/ui/field";
import { day } from "@/lib/locale/formats";
import type { Rate } from "@/lib/market/funds/options";
import type { FundFacts } from "@/lib/reading/funds/read-funds";

interface Props {
  from: string;
  to: string;
  columns: FundFacts["rates"];
  rates: Rate[];
  onChange: (rates: Rate[]) => void;
}

/** Which column converts one currency, and which way round. It asks with a figure from the file. */
export function RateFields({ from, to, columns, rates, onChange }: Props): ReactNode {
  const quotes = [`${from} per ${to}`, `${to} per ${from}`];
  const given = rates.find(({ quote }) => quotes.includes(quote));
  const others = rates.filter((rate) => rate !== given);
  const [picked = given?.column, setPicked] = useState<string>();
  const column = columns.length === 1 ? columns[0] : columns.find(({ name }) => name === picked);
  return (
    <div className="grid gap-3 sm:grid-cols-2">
      {columns.length > 1 && (
        <Select
          label={`The rate between ${from} and ${to}`}
          value={column?.name ?? ""}
          onChange={({ target }) => {
            setPicked(target.value);
            if (given) onChange(others);
          }}
        >
          <option value="" disabled>
            Choose…
          </option>
          {columns.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      )}
      {column && (
        <Select
          label={`Which was true of ${from} on ${day(column.date)}?`}
          value={given?.column === column.name ? given.quote : ""}
          onChange={({ target }) =>
            onChange([...others, { quote: target.value, column: column.name }])
          }
        >
          <option value="" disabled>
            Choose…
          </option>
          {quotes.map((quote) => (
            <option key={quote} value={quote}>
              1 {quote.slice(-3)} bought {Number(column.value.toPrecision(5))} {quote.slice(0, 3)}
            </option>
          ))}
        </Select>
      )}
    </div>
  );
}
