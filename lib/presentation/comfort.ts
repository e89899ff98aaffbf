import type { Finding } from "@/lib/advice/recommendation";
import type { Sitting } from "@/lib/profile/sitting";
import type { Estimate } from "@/lib/profile/summary";

/** The risk levels that a person is at ease with, and what they were worked out from. */
export interface Comfort extends Estimate {
  from: "choices" | "words" | "both";
}

export type Person = Pick<Finding, "profile" | "steps" | "earlier">;

function hasDecided({ steps, earlier }: Pick<Sitting, "steps" | "earlier">): boolean {
  return (
    steps.some(({ question, choice }) => choice !== "unsure" && question.purpose !== "closing") ||
    (earlier !== undefined && hasDecided(earlier))
  );
}

/** Null for someone who was not sure of anything. Words did not count in versions 0.1.0 and 0.2.0. */
export function evidenceOf(person: Person): Comfort["from"] | null {
  const hasWords = (person.profile?.pointsTo?.words.length ?? 0) > 0;
  if (hasDecided(person)) return hasWords ? "both" : "choices";
  return hasWords ? "words" : null;
}

/** Why a person has no level, or null if they have one. */
export function doubtAbout(person: Person): "unsure" | "unsteady" | null {
  // The exact survey asks nothing where no answer would change the mix.
  if (evidenceOf(person) === null && person.steps.length > 0) return "unsure";
  return person.profile?.steadiness === "unsteady" ? "unsteady" : null;
}

/** Null where the answers settle no level. What version 0.2.0 stored has only a level on its own market. */
export function comfortOf(person: Person): Comfort | null {
  const { profile } = person;
  const from = evidenceOf(person);
  if (!profile || !from || doubtAbout(person)) return null;
  return { ...(profile.comfort ?? profile.level), from };
}

/** Where a person's self-descriptions point on average, if any counted. */
export function wordsLevel({ profile }: Pick<Finding, "profile">): number | null {
  const words = profile?.pointsTo?.words ?? [];
  if (words.length === 0) return null;
  return Math.round(words.reduce((sum, { level }) => sum + level, 0) / words.length);
}

export type Side = "safer" | "bolder";

/** It goes by the whole levels that a reader sees. Null is within the range. */
export function sideOf(level: number, { low, high }: Pick<Estimate, "low" | "high">): Side | null {
  if (level > Math.round(high)) return "bolder";
  return level < Math.round(low) ? "safer" : null;
}
