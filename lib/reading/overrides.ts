import { z } from "zod";
import { FREQUENCIES } from "@/lib/market/history";
import { MOST_ASSETS, MOST_COLUMNS, MOST_FILES, MOST_ROWS } from "@/lib/market/limits";

/** As `column`, reads each column as an asset of its own. */
export const ALL_COLUMNS = "*";

/** As `table` or `account` of a positions file, adds them all up. */
export const ALL = "*";

export const FILE_KINDS = ["market", "positions"] as const;
export type FileKind = (typeof FILE_KINDS)[number];

/** What a column can be said to hold. `pence` is a price in hundredths of the currency. */
export const COLUMN_ROLES = {
  market: ["date", "symbol", "price", "return", "currency"],
  positions: ["symbol", "description", "value", "quantity", "price", "pence", "cost", "currency"],
} as const;

export const columnRoleSchema = z.enum([...COLUMN_ROLES.market, ...COLUMN_ROLES.positions, "skip"]);
export type ColumnRole = z.infer<typeof columnRoleSchema>;

/** The header and the columns, as picked for a file that was not understood. */
export const layoutSchema = z.strictObject({
  sheet: z.string().min(1).max(200).optional().describe("Of a workbook. The first by default."),
  headerRow: z.int().min(0).max(MOST_ROWS).describe("Counted from 1, or 0 if there is no header."),
  columns: z.array(columnRoleSchema).min(1).max(MOST_COLUMNS).describe("From left to right."),
});
export type Layout = z.infer<typeof layoutSchema>;

/** Each field settles one of the reader's guesses about a file. */
export const fileOverridesSchema = z
  .strictObject({
    encoding: z.string().min(1).max(40),
    delimiter: z.enum(["comma", "semicolon", "tab", "pipe", "space"]),
    /** One of the reading's `tables`, where a file has several tables or sheets. */
    table: z.string().min(1).max(200),
    /** A header to take the values from, such as "Close". */
    column: z.string().min(1).max(200),
    decimalMark: z.enum(["point", "comma"]),
    dateOrder: z.enum(["dmy", "mdy", "ymd"]),
    /** The period that a row dated on the first of a month belongs to. */
    firstOfMonth: z.enum(["this-period", "previous-period"]),
    frequency: z.enum(FREQUENCIES),
    /** Cumulative returns run from one start, and are read as the prices that they imply. Exchange rates are no assets. */
    kind: z.enum(["prices", "returns", "yields", "cumulative", "exchange-rates"]),
    /** How a return of 5% is written: 0.05, 5, 1.05 or ln(1.05). */
    unit: z.enum(["decimal", "percent", "factor", "log"]),
    /** Whether an unchanging start or end of a series is padding, or what the asset really did. */
    padding: z.enum(["drop", "keep"]),
    /** Of a positions file of several accounts, the number of the one to read. */
    account: z.string().min(1).max(200),
    /** Which to count of a security's rows in a positions file, where they may not be lots. */
    repeats: z.enum(["add", "first", "last", "latest"]),
    layout: layoutSchema,
  })
  .partial();

export const overridesSchema = z.strictObject({
  /** In the order of the files. */
  files: z.array(fileOverridesSchema).max(MOST_FILES).optional(),
  /** Assets to leave out, such as one that shortens the shared range. */
  exclude: z.array(z.string()).max(MOST_ASSETS).optional(),
});

export type FileOverrides = z.infer<typeof fileOverridesSchema>;
export type Overrides = z.infer<typeof overridesSchema>;
export type Setting = Exclude<keyof FileOverrides, "layout">;
export type MarketSetting = Exclude<Setting, "account" | "repeats">;
export type Choice<Name extends Setting> = NonNullable<FileOverrides[Name]>;
