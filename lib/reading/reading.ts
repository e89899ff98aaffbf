import type { Frequency, History } from "@/lib/market/history";
import type { Choice, ColumnRole, Setting } from "./overrides";
import type { AssetSummary } from "@/lib/market/statistics";

/** Pasted text is a file too. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
  /** An ISO date. The period that is under way on it cannot be whole in the file. */
  receivedOn?: string;
}

/** The columns that a firm has picked for files with a certain header. */
export interface SavedLayout {
  signature: string;
  columns: ColumnRole[];
}

/** What was understood of a file. A field is absent where the file left nothing to guess. */
export interface FileReading {
  /** The file's place in the upload, and in `Overrides.files`. */
  file: number;
  name: string;
  encoding?: string;
  delimiter?: Choice<"delimiter">;
  table: string;
  tables: string[];
  column?: string;
  /** The headers that `column` could be. */
  columns: string[];
  decimalMark?: Choice<"decimalMark">;
  dateOrder?: Choice<"dateOrder">;
  firstOfMonth?: Choice<"firstOfMonth">;
  frequency: Frequency;
  kind: "prices" | "returns";
  unit?: Choice<"unit">;
  padding?: Choice<"padding">;
  assets: string[];
  /** Set where the columns were picked for this reading, under a header that can be known again. */
  layoutToSave?: SavedLayout;
  /** All of the above in a sentence. */
  summary: string;
}

export interface SharedRange {
  from: string;
  to: string;
  /** The assets that start last and end first, where others have more history. */
  startsLate: string[];
  endsEarly: string[];
}

export interface Reading {
  history: History;
  files: FileReading[];
  range: SharedRange;
  assets: AssetSummary[];
  /** ISO 4217, by the name of each asset whose currency the files state. */
  currencies: Record<string, string>;
  /** Everything left out, and why, a sentence each. */
  dropped: string[];
  warnings: string[];
}

/** To answer, read again with `overrides.files[file][setting]` set to a choice's value. */
export interface FileQuestion {
  file: number;
  name: string;
  setting: Setting;
  text: string;
  choices: { value: string; label: string }[];
  /** Of a workbook. Setting `table` to one of these reads it instead. */
  otherTables?: string[];
}

export type Preview = { reading: Reading } | { question: FileQuestion };

export interface Position {
  symbol: string;
  description: string;
  /** In major units: pounds, never pence. */
  value: number;
  /** What was paid for the whole position, in the currency of `value`. */
  costBasis?: number;
  /** Of `value`, in ISO 4217. A bare $ or kr names none. */
  currency?: string;
  /** In the file's own words, such as "Fixed Income". */
  securityType?: string;
  /** Or a national number, such as a CUSIP, from a column beside the symbol. */
  isin?: string;
}

export interface AccountPositions {
  /** As the file has it, with any mask and leading zeros. A name, where it gives no number. */
  number: string;
  holdings: Position[];
}

export interface Positions {
  /** Of the account that was asked for, or else of all together. */
  positions: Position[];
  /** Where the file holds several. */
  accounts?: AccountPositions[];
  /** Where it holds one, and names it. */
  account?: string;
  /** The latest day that the positions are said to be of. */
  asOf?: string;
  /** In place of `asOf`, where day and month could be either way round. `dateOrder` settles it. */
  possibleDates?: string[];
  /** Every sentence on the reading, the warnings first. */
  notes: string[];
  warnings: string[];
  layoutToSave?: SavedLayout;
}

/** The top left corner of a sheet, without its empty rows. */
export interface SheetSample {
  name?: string;
  rows: { number: number; cells: string[] }[];
  /** A first guess at the `Layout`. `columns` covers the whole width, which `rows` may not. */
  headerRow: number;
  columns: ColumnRole[];
}

export interface FileSample {
  sheets: SheetSample[];
  /** The index of the likeliest. */
  sheet: number;
  /** Of the header, where a layout was given or remembered for it. */
  signature?: string;
}
