import type { ClosingKind, ClosingMix } from "@/lib/advice/closing";
import type { Finding } from "@/lib/advice/recommendation";
import type { Option } from "@/lib/elicitation/question";
import { roundFigure } from "@/lib/format/money";
import { percent } from "@/lib/locale/formats";

export const CLOSING_NAMES: Record<ClosingKind, string> = {
  safer: "A safer mix",
  suggested: "From your answers",
  bolder: "A bolder mix",
};

/** In points: the mixes on offer lie on a grid, and the result does not. */
const SAME_LEVEL = 2;

/** "risk level 43, 55% stocks". */
export function describeClosingMix({ level, stocks }: ClosingMix): string {
  return `risk level ${Math.round(level)}${stocks === null ? "" : `, ${percent(stocks, 0)} stocks`}`;
}

/** Over one year the picture's first row is the bad year, so the two must be rounded alike. */
export function pictureOf({ option, badYear }: ClosingMix, horizonMonths: number): Option {
  if (badYear === undefined || horizonMonths !== 12 || "sure" in option) return option;
  return { ...option, outcomes: [roundFigure(badYear), ...option.outcomes.slice(1)] };
}

/** The mix that the pick is set against. */
export interface Outcome {
  level: number;
  /** What else set its risk, to follow "but". Null where only their answers did. */
  otherwise: string | null;
}

function fateOf({ kind, from, to }: NonNullable<Finding["pick"]>, outcome: Outcome): string {
  const { level, otherwise } = outcome;
  const [start, end] = [Math.round(from), Math.round(to)];
  if (Math.abs(level - end) <= SAME_LEVEL)
    return level === end ? "This mix is at that level." : `This mix is next to it, at ${level}.`;
  const share = kind === "suggested" ? 0 : (level - start) / (end - start);
  if (otherwise) return `This mix is at ${level}, since ${otherwise}.`;
  return share > 0
    ? `That moved this mix from level ${start} to ${level}.`
    : `This mix is at ${level}, once everything else is weighed too.`;
}

/** What they picked at the end, and what became of it. Null where they picked nothing. */
export function describePick(
  who: "you" | "they",
  { closing, pick }: Pick<Finding, "closing" | "pick">,
  outcome: Outcome,
): string | null {
  const picked = closing?.mixes.find(({ kind }) => kind === closing.pick);
  if (!picked) return null;
  const name = picked.model ? `, “${picked.model}”` : "";
  const said = `At the end ${who} picked the ${picked.kind} mix${name} (${describeClosingMix(picked)}).`;
  // Version 0.2.0 read a pick as it did any other choice, so it seldom moved the mix far.
  return `${said} ${pick ? fateOf(pick, outcome) : `That counted as one more choice, and this mix is at ${outcome.level}.`}`;
}
