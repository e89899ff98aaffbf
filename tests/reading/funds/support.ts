import { readFunds } from "@/lib/reading/funds/read-funds";
import { readFiles } from "@/lib/reading/read-history";
import { table } from "../support";

/** The end of the k-th month, where January 2020 is the first. */
export const monthEnd = (k) => new Date(Date.UTC(2020, k, 0)).toISOString().slice(0, 10);

export const monthly = (header, rows, first = 1) =>
  table([header, ...rows.map((row, k) => `${monthEnd(first + k)},${row}`)].join(" / "), header);

export const PRICES = { kind: "prices" };
export const RETURNS = { kind: "returns", unit: "decimal" };
export const RATES = { kind: "exchange-rates" };

/** Each of `files` is a file and how to read it. */
export const upload = (files, options = {}, earlier?) =>
  readFunds(
    readFiles(
      files.map(([file]) => file),
      { files: files.map(([, overrides]) => overrides) },
    ),
    options,
    earlier,
  );
