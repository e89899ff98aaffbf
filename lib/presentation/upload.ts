import type { FundFacts, FundReading } from "@/lib/reading/funds/read-funds";
import type { ClassDoubt } from "@/lib/market/class-doubts";
import type { History } from "@/lib/market/history";
import type { HistorySummary } from "@/lib/market/history-summary";
import type { FileQuestion, FileReading } from "@/lib/reading/reading";

/** What was understood of some files, with a summary in place of their history. */
export interface Understood extends Omit<FundReading, "history" | "assets"> {
  summary: HistorySummary;
  /** Of the assets that are new to the market. */
  classDoubts: ClassDoubt[];
  /** Why these files cannot make a market, if they cannot. */
  refusal: string | null;
}

export type UploadPreview<Read = Understood> = { understood: Read } | { question: FileQuestion };

/** What some files would add to a market, or why they cannot. */
export interface UnderstoodMonths {
  files: FileReading[];
  funds?: FundFacts;
  refusal?: string;
  addition?: {
    summary: string;
    warnings: string[];
    dropped: string[];
    /** The last few of the new returns. */
    latest: Pick<History, "assets" | "dates" | "returns">;
  };
}

export type MonthsPreview = UploadPreview<UnderstoodMonths>;

/** For example: "named like cash, but it swings by 16% a year". */
export function describeDoubt({ named, reason }: ClassDoubt): string {
  return `named like ${named}, but ${reason}`;
}
