import type { Goal } from "@/lib/planning/terms";
import type { Circumstances } from "./circumstances";

/** The usual case of plan for each of the survey's goals. */
export const GOAL_CASES: Record<Circumstances["goal"], Goal["kind"]> = {
  retirement: "retirement",
  income: "income",
  purchase: "purchase",
  education: "purchase",
  growth: "retirement",
};

export type Figure = keyof NonNullable<Circumstances["figures"]>;

/** What the survey may ask for each case. */
export const FIGURES: Record<Goal["kind"], [name: Figure, question: string][]> = {
  retirement: [
    ["at", "At what age will you start to live on it?"],
    ["monthlySaving", "How much will you add each month until then?"],
    ["monthlyIncome", "How much will you then draw from it each month, after tax?"],
  ],
  income: [["monthlyIncome", "How much will you draw from it each month, after tax?"]],
  purchase: [
    ["at", "How old will you be when you need it?"],
    ["target", "How much will you need then?"],
    ["monthlySaving", "How much will you add each month until then?"],
  ],
};

/** Why the client's date cannot be, if it cannot. One given at an earlier sitting may since have passed. */
export function faultyFigure(
  { age, goal, figures }: Circumstances,
  earlier?: Circumstances | null,
): string | undefined {
  const at = figures?.at;
  if (at === undefined || at >= age || GOAL_CASES[goal] === "income") return undefined;
  if (at === earlier?.figures?.at) return undefined;
  return `You are ${age}, so enter ${age} or more.`;
}

/** As much of a plan as the client gave. */
export function plannedFrom({ age, goal, figures }: Circumstances): {
  age: number;
  goal: Partial<Goal>;
} {
  return { age, goal: { ...figures, kind: GOAL_CASES[goal] } };
}
