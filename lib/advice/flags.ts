import { isPutToClient } from "@/lib/elicitation/question";
import { BANDS } from "@/lib/profile/bands";
import { HIGHEST, riskLevel } from "@/lib/profile/risk-level";
import { total } from "@/lib/risk/vector";
import type { Circumstances } from "./circumstances";
import { concentrations } from "./concentration";
import { misread } from "./opening";
import { outlook, restsOnLuck } from "./outlook";
import type { Finding, Recommendation } from "./recommendation";
import { disagreements } from "./self-description";
import type { SurveyKind } from "./survey-design";

/** What a session's `flags` column can hold. */
export const FLAGS = {
  unsteady: "Too unsteady to act on",
  self_description: "Words and choices differ",
  conflicts: "Conflicting answers",
  gambles: "Likes a gamble",
  misread: "Failed reading check",
  rushed: "Rushed answers",
  unsure: "Mostly not sure",
  lucky_history: "Rests on a lucky past",
  concentrated: "Concentrated",
  short_horizon: "Short horizon, bold mix",
  too_cautious: "Very cautious for money far off",
  short_of_goal: "Too cautious for the goal",
  unaffordable: "Bolder than they can afford",
  capacity: "Loss limit out of reach",
  vetoes: "Vetoes conflict",
  no_model: "No model fits",
} as const;

export type Flag = keyof typeof FLAGS;

/** The others are about the mix. The last two also change with the goal's plan. */
export type PersonFlag = Exclude<
  Flag,
  "concentrated" | "no_model" | "too_cautious" | "short_of_goal" | "unaffordable"
>;

/** Reading two pictures takes longer than this: of up to three outcomes each, or of six. */
const RUSHED_SECONDS: Record<SurveyKind, number> = { standard: 1.5, exact: 2.5 };

/** The bad-year loss above which a mix is bold, for money that is needed this soon. */
const BOLD_LOSS: Partial<Record<Circumstances["neededIn"], number>> = {
  under_3_years: 0.1,
  "3_to_5_years": 0.2,
};

type Flagged = Pick<Recommendation, "weights" | "findings" | "scenarioSet">;

export function flagsOf(
  person: Finding,
  { weights, findings, scenarioSet }: Flagged,
): PersonFlag[] {
  const { calibration, review, opening, medianSeconds, profile, survey = "exact" } = person;
  const asked = person.steps.filter(({ question }) => isPutToClient(question));
  const isUnsteady = profile?.steadiness === "unsteady";
  // Where the dates were applied, "unaffordable" says this instead.
  const neededIn = findings.dates ? undefined : opening.circumstances?.neededIn;
  const boldLoss = neededIn && BOLD_LOSS[neededIn];
  const raised: Record<PersonFlag, boolean> = {
    unsteady: isUnsteady,
    self_description: !!profile && !isUnsteady && disagreements(opening, profile).length > 0,
    conflicts: calibration.inconsistency > 0 || review.repeat === "disagreed",
    gambles: review.gambling === "taste" && !(isUnsteady && survey === "standard"),
    misread: misread(opening),
    rushed: medianSeconds !== null && medianSeconds < RUSHED_SECONDS[survey],
    unsure: 2 * asked.filter(({ choice }) => choice === "unsure").length > asked.length,
    lucky_history: restsOnLuck(scenarioSet, weights),
    short_horizon:
      boldLoss !== undefined && -outlook(scenarioSet.market, weights, 1).bad > boldLoss + 1e-6,
    capacity: findings.capacity === "unreachable",
    vetoes: findings.settlement?.vetoesConflict ?? false,
  };
  return (Object.keys(raised) as PersonFlag[]).filter((flag) => raised[flag]);
}

/** Any one of these alone is weak evidence, unlike a survey that is mostly "Not sure". */
const SIGNS_OF_HASTE: PersonFlag[] = ["rushed", "misread", "self_description"];

export function seemsCareless(flags: PersonFlag[]): boolean {
  return (
    flags.includes("unsure") || flags.filter((flag) => SIGNS_OF_HASTE.includes(flag)).length >= 2
  );
}

/** A mix is very cautious with less than this outside bonds and cash, or in the lowest band. */
const LEAST_GROWTH = 0.25;
/** In points: with less room than this under the dates' limit, the dates explain the caution. */
const ROOM_TO_RISE = 10;

/** The share that is in neither bonds nor cash. */
export function growthShare({ weights, scenarioSet }: Omit<Flagged, "findings">): number {
  return total(
    weights.filter((_, i) => !["bonds", "cash"].includes(scenarioSet.assets[i].assetClass)),
  );
}

export function isTooCautious(recommendation: Flagged): boolean {
  const { weights, findings, scenarioSet } = recommendation;
  const level = riskLevel(scenarioSet, weights);
  const isFarOff =
    findings.people.every(({ opening }) => opening.circumstances?.neededIn === "over_10_years") &&
    (findings.dates?.maxLevel ?? HIGHEST) - level >= ROOM_TO_RISE;
  return isFarOff && (growthShare(recommendation) < LEAST_GROWTH - 1e-6 || level <= BANDS[0].top);
}

export function flagsFor(recommendation: Flagged): Flag[] {
  const { weights, findings, scenarioSet } = recommendation;
  const flags = new Set<Flag>(findings.people.flatMap((person) => flagsOf(person, recommendation)));
  if (findings.dates && riskLevel(scenarioSet, weights) > findings.dates.maxLevel)
    flags.add("unaffordable");
  if (isTooCautious(recommendation)) flags.add("too_cautious");
  if (concentrations(scenarioSet, weights).length > 0) flags.add("concentrated");
  if (findings.noModelFits) flags.add("no_model");
  return [...flags];
}
