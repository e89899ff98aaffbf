const MEGABYTE = 1024 * 1024;

/** Of all the files of one upload together. */
export const MOST_BYTES = 50 * MEGABYTE;
/** Of a workbook, whose XML is several times the size of the same table as text. */
export const MOST_UNPACKED_BYTES = 100 * MEGABYTE;
export const MOST_FILES = 100;
export const MOST_ASSETS = 1_000;
export const MOST_PERIODS = 40_000;
/** Assets × periods. */
export const MOST_VALUES = 10_000_000;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE).toLocaleString("en")} MB`;
}
