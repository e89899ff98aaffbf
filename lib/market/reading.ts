import type { Frequency, History } from "./history";
import type { Choice, Setting } from "./overrides";
import type { AssetSummary } from "./statistics";

/** Pasted text is a file too. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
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
  assets: string[];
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
}

export type Preview = { reading: Reading } | { question: FileQuestion };
