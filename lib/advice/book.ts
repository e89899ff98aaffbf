/** Holdings are in line with the advice within this many points of risk level: half a band. */
export const IN_LINE = 10;

/** How the risk of a goal's holdings stands to that of its advised mix. */
export const FITS = {
  riskier: "Riskier than advised",
  in_line: "In line",
  safer: "Safer than advised",
  unknown: "No holdings recorded",
} as const;

export type Fit = keyof typeof FITS;

export interface Levels {
  riskLevel: number | null;
  heldLevel: number | null;
}

export function fitOf({ riskLevel, heldLevel }: Levels): Fit {
  if (riskLevel === null || heldLevel === null) return "unknown";
  if (Math.abs(heldLevel - riskLevel) <= IN_LINE) return "in_line";
  return heldLevel > riskLevel ? "riskier" : "safer";
}

/** Each way to sort sessions, with the direction that puts the most pressing first. */
export const SORTS = {
  opened: "desc",
  client: "asc",
  level: "desc",
  held: "desc",
  mismatch: "desc",
  amount: "desc",
  chance: "asc",
  review: "asc",
} as const;

export type Sort = keyof typeof SORTS;

export interface Sorting {
  sort: Sort;
  order: "asc" | "desc";
}
