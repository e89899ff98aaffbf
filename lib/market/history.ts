/** From the finest to the coarsest. */
export const FREQUENCIES = ["daily", "weekly", "monthly", "quarterly", "annual"] as const;

export type Frequency = (typeof FREQUENCIES)[number];

/** Simple, decimal returns above −100%: one row a period, oldest first, one column an asset. */
export interface History {
  assets: string[];
  /** ISO, the end of each period. */
  dates: string[];
  returns: number[][];
  frequency: Frequency;
}
