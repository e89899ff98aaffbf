// Every sentence that says why a mix takes the risk that it does is built from a cause found here.
import { isPooled } from "@/lib/advice/pooled";
import type { Finding, Recommendation } from "@/lib/advice/recommendation";
import { riskLevel } from "@/lib/profile/risk-level";
import { comfortOf, doubtAbout, sideOf, type Comfort, type Side } from "./comfort";
import { limitsReached } from "./limits-reached";

/** In points. A smaller gap between two levels is not worth a remark. */
export const NOTICEABLE = 3;
const NEARLY_ALL = 0.9;

export type Explained = Pick<Recommendation, "origin" | "weights" | "findings" | "scenarioSet">;

/** What set the risk of a mix. */
export type Cause =
  | "override"
  | "model"
  | "safest"
  | "date"
  | "loss"
  | "guess"
  | "compromise"
  | "pick"
  | "bounds"
  | "answers";

/** What can take a mix outside a person's comfortable range. */
export type GapCause =
  | Exclude<Cause, "guess" | "answers">
  | "kept"
  | "statements"
  | "exact"
  | "short_run"
  | "all_stocks"
  | "returns";

export interface Gap {
  side: Side;
  comfort: Comfort;
  cause: GapCause;
}

function isToward(side: Side, from: number, to: number, least: number): boolean {
  return (side === "bolder" ? to - from : from - to) > least;
}

/** The way in which the closing pick took the mix, if it did. */
function pickMoved({ pick }: Finding, level: number): Side | null {
  if (!pick || pick.kind === "suggested") return null;
  return isToward(pick.kind, Math.round(pick.from), level, 0) ? pick.kind : null;
}

/** The mix is well to this side of the one that would suit them best on this market. */
function isPushed({ profile }: Finding, level: number, side: Side): boolean {
  return profile !== undefined && isToward(side, profile.level.likely, level, NOTICEABLE);
}

export function causeOf(recommendation: Explained): Cause {
  const { origin, weights, findings, scenarioSet } = recommendation;
  const { people, capacity, dates, model } = findings;
  if (origin === "override") return "override";
  if (model) return "model";
  if (capacity === "unreachable") return "safest";
  if (capacity === "binds") return dates?.binds ? "date" : "loss";
  if (people.every(doubtAbout)) return "guess";
  if (people.length > 1) return "compromise";
  const [person] = people;
  const level = riskLevel(scenarioSet, weights);
  if (pickMoved(person, level)) return "pick";
  const isOff = isPushed(person, level, "safer") || isPushed(person, level, "bolder");
  const isBounded =
    isPooled(person) && !scenarioSet.kept && limitsReached(recommendation).length > 0;
  return isOff && isBounded ? "bounds" : "answers";
}

/** Only what pulls toward `side` can explain a gap on that side. The firmest limits come first. */
function gapCause(
  recommendation: Explained,
  person: Finding,
  level: number,
  { side, comfort }: Omit<Gap, "cause">,
): GapCause {
  const { origin, findings, scenarioSet } = recommendation;
  const { people, capacity, dates, model } = findings;
  const { profile, steps } = person;
  if (origin === "override") return "override";
  if (side === "safer") {
    // A model is not held back, but is chosen from those that the date allows.
    if (dates && (dates.binds || sideOf(dates.maxLevel, comfort) === "safer")) return "date";
    if (capacity !== "free") return "loss";
  }
  if (side === "bolder" && capacity === "unreachable") return scenarioSet.kept ? "kept" : "safest";
  if (people.length === 1 && pickMoved(person, level) === side) return "pick";
  if (isPushed(person, level, side)) {
    if (people.length > 1) return "compromise";
    if (scenarioSet.kept) return "kept";
    if (model) return "model";
    if (!isPooled(person)) return "exact";
    if (steps.some(({ question, choice }) => question.purpose === "advisor" && choice !== "unsure"))
      return "statements";
    if (limitsReached(recommendation).length > 0) return "bounds";
  }
  if (side === "bolder") return "returns";
  if ((profile?.stocks?.likely ?? 0) >= NEARLY_ALL) return "all_stocks";
  return profile?.reading === "one_year" || profile?.reading === "blend" ? "short_run" : "returns";
}

/** Null where the mix is within the person's range, or they have none. */
export function gapOf(recommendation: Explained, person: Finding): Gap | null {
  const comfort = comfortOf(person);
  const level = riskLevel(recommendation.scenarioSet, recommendation.weights);
  const side = comfort && sideOf(level, comfort);
  if (!side) return null;
  return { side, comfort, cause: gapCause(recommendation, person, level, { side, comfort }) };
}
