import { z } from "zod";
import { DEFAULT_LENGTH } from "@/lib/elicitation/progress";
import { CURRENT_MODEL, modelVersionSchema } from "@/lib/profile/model";
import { axiomsSchema } from "@/lib/robust/preferences";

/** "standard" pools the answers into a profile that expects slips. "exact" takes each at its word. */
export const SURVEYS = ["standard", "exact"] as const;
export type SurveyKind = (typeof SURVEYS)[number];

export const DEFAULT_SURVEY: SurveyKind = "standard";

/** What the advisor settled when they opened the session. */
export const surveyDesignSchema = z.object({
  /** Absent means "exact", the only survey that version 0.1.0 had. */
  survey: z.enum(SURVEYS).optional(),
  /** The advisor's choice of set. Without one, see `axiomsOf`. */
  axioms: axiomsSchema.optional(),
  /** The survey model. Absent means the first. */
  model: modelVersionSchema.optional(),
});
export type SurveyDesign = z.output<typeof surveyDesignSchema>;

export function isFirstModel({ model = 1 }: SurveyDesign): boolean {
  return model === 1;
}

/** The answers are read for the time that the money stays invested, and the client's words count. */
export function isLongRun(design: SurveyDesign): boolean {
  return design.survey === "standard" && !isFirstModel(design);
}

/** For new advice from old answers. */
export function byCurrentModel<Person extends SurveyDesign>(person: Person): Person {
  return { ...person, model: CURRENT_MODEL };
}

export const sessionAxiomsSchema = axiomsSchema.nullable().describe("Session.axioms");

/** The fewest choices before a survey may stop, and the most that it asks. */
export interface Lengths {
  leastLength: number;
  length: number;
}

export const STANDARD_LENGTHS: Lengths = { leastLength: 10, length: 14 };

/** A yearly review goes past its least only if the client seems to have changed. */
export const REVIEW_LENGTHS: Lengths = { ...STANDARD_LENGTHS, leastLength: 4 };

export function lengthsOf(survey: SurveyKind, given?: number): Lengths {
  if (given === undefined && survey === "standard") return STANDARD_LENGTHS;
  const length = given ?? DEFAULT_LENGTH;
  return { leastLength: length, length };
}
