import { BallastError } from "@/lib/errors";

const MEGABYTE = 1024 * 1024;

/** Of all the files of one upload together. */
export const MOST_BYTES = 50 * MEGABYTE;
/** Of a workbook, whose XML is several times the size of the same table as text. */
export const MOST_UNPACKED_BYTES = 100 * MEGABYTE;
export const MOST_FILES = 100;
export const MOST_ASSETS = 1_000;
export const MOST_PERIODS = 40_000;
/** Of one file. A long layout has a row for each asset in each period. */
export const MOST_ROWS = 2_000_000;
export const MOST_POSITION_ROWS = 200_000;
export const MOST_COLUMNS = 10_000;
export const MOST_CELLS = 12_000_000;

export function checkLimit(subject: string, count: number, most: number, noun: string): void {
  if (count <= most) return;
  throw new BallastError(
    "too_large",
    `${subject} has more than ${most.toLocaleString("en")} ${noun}, which is the limit.`,
  );
}

export function checkSize(subject: string, bytes: number, most = MOST_BYTES): void {
  if (bytes <= most) return;
  throw new BallastError(
    "too_large",
    `${subject} takes ${Math.ceil(bytes / MEGABYTE)} MB, and the limit is ${most / MEGABYTE} MB.`,
  );
}
