import type { ReactNode } from "react";
import { Select } from "@/components/ui/field";
import { Disclosure } from "@/components/ui/layout";
import { FREQUENCIES } from "@/lib/market/history";
import { ALL_COLUMNS, type FileOverrides, type MarketSetting } from "@/lib/reading/overrides";
import type { FileReading } from "@/lib/reading/reading";

type Choices = Record<string, string>;

const asThemselves = (values: readonly string[] = []): Choices =>
  Object.fromEntries(values.map((value) => [value, value]));

const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "macintosh",
];

function guesses(reading?: FileReading): Record<MarketSetting, [label: string, choices: Choices]> {
  return {
    kind: [
      "The figures are",
      {
        prices: "Prices",
        returns: "Returns",
        cumulative: "Returns since the start",
        "exchange-rates": "Exchange rates",
      },
    ],
    unit: [
      "A 5% return is written",
      { percent: "5", decimal: "0.05", factor: "1.05", log: "0.0488 (logarithm)" },
    ],
    column: ["Column", { ...asThemselves(reading?.columns), [ALL_COLUMNS]: "Each one an asset" }],
    frequency: ["Frequency", asThemselves(FREQUENCIES)],
    dateOrder: [
      "Dates",
      { dmy: "Day, month, year", mdy: "Month, day, year", ymd: "Year, month, day" },
    ],
    firstOfMonth: [
      "A date on the 1st stands for",
      { "this-period": "The period that starts", "previous-period": "The period just ended" },
    ],
    padding: [
      "A flat start or end",
      { drop: "Is padding: leave it out", keep: "Is real: keep it" },
    ],
    decimalMark: ["Decimal mark", { point: "Point: 1,234.5", comma: "Comma: 1.234,5" }],
    table: ["Table or sheet", asThemselves(reading?.tables)],
    delimiter: ["Separator", asThemselves(["comma", "semicolon", "tab", "pipe", "space"])],
    encoding: ["Encoding", asThemselves(ENCODINGS)],
  };
}

interface FileGuessesProps {
  /** Absent until the file has been read. */
  reading?: FileReading;
  overrides: FileOverrides;
  onChange: (change: FileOverrides) => void;
}

/** What was understood of one file, and a way to overrule each guess. */
export function FileGuesses({ reading, overrides, onChange }: FileGuessesProps): ReactNode {
  const all = Object.entries(guesses(reading)) as [MarketSetting, [string, Choices]][];
  return (
    <>
      {reading && (
        <p className="text-muted">{reading.summary.replace(`${reading.name}:`, "Read as")}</p>
      )}
      <Disclosure summary="Correct how this file is read">
        <div className="grid gap-3 sm:grid-cols-2 lg:grid-cols-4">
          {all.map(([setting, [label, choices]]) => {
            const [guess, chosen] = [reading?.[setting], overrides[setting]];
            const offered = chosen ? { [chosen]: chosen, ...choices } : choices;
            return (
              <Select
                key={setting}
                label={label}
                value={chosen ?? ""}
                onChange={({ target }) => onChange({ [setting]: target.value || undefined })}
              >
                <option value="">
                  {guess && !chosen ? `Found: ${choices[guess] ?? guess}` : "Let Ballast decide"}
                </option>
                {Object.entries(offered).map(([value, text]) => (
                  <option key={value} value={value}>
                    {text}
                  </option>
                ))}
              </Select>
            );
          })}
        </div>
      </Disclosure>
    </>
  );
}
