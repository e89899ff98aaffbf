import type { Finding } from "@/lib/advice/recommendation";
import { riskLevel } from "@/lib/profile/risk-level";
import type { ProfileSummary } from "@/lib/profile/summary";
import { causeOf, type Cause, type Explained } from "./cause";
import { describePick } from "./closing";
import { doubtAbout, evidenceOf, wordsLevel } from "./comfort";

/** One thing that a person told us, and what it did. */
export interface Counted {
  label: string;
  text: string;
}

const READINGS: Record<NonNullable<ProfileSummary["reading"]>, string> = {
  long_run:
    "The money stays invested for many years, so the choices were read for the long run, in which one bad year matters less.",
  blend:
    "Much of the money stays invested for some years, so the choices were read partly for the long run and partly a year at a time.",
  one_year:
    "The money is needed soon, so the choices were read a year at a time, with no counting on a recovery.",
};

/** What can stand between a pick and the mix. It suits the client and the advisor alike. */
const OVER_A_PICK: Partial<Record<Cause, string>> = {
  override: "it was chosen by hand",
  model: "it has to be one of the firm's models",
  safest: "no mix on offer stays within the bearable loss",
  date: "the money is needed too soon for more",
  loss: "a bolder one could lose more than is bearable",
  compromise: "it has to suit both partners",
  bounds: "it has to keep to the limits on how the money is spread",
};

/** What became of one person's closing pick, in this mix. */
export function pickIn(
  recommendation: Explained,
  person: Finding,
  who: "you" | "they",
): string | null {
  const { scenarioSet, weights, findings } = recommendation;
  const level = riskLevel(scenarioSet, weights);
  let cause = causeOf(recommendation);
  // A limit from above does not explain a mix that is bolder than the pick.
  if ((cause === "date" || cause === "loss") && level > (person.pick?.to ?? 0))
    cause = findings.people.length > 1 ? "compromise" : "answers";
  return describePick(who, person, { level, otherwise: OVER_A_PICK[cause] ?? null });
}

function choicesCounted(person: Finding, who: "you" | "they"): string | null {
  const from = evidenceOf(person);
  if (person.steps.length > 0 && (from === null || from === "words"))
    return `${who === "you" ? "You" : "They"} were not sure of any, so the choices point to no level.`;
  if (doubtAbout(person)) return "These were too mixed to point to a level.";
  const level = person.profile?.pointsTo?.choices;
  return typeof level === "number"
    ? `By themselves, they point to level ${Math.round(level)}.`
    : null;
}

/** How each thing that one person said counted. It holds nothing of a partner's. */
export function howItCounted(
  recommendation: Explained,
  person: Finding,
  who: "you" | "they",
): Counted[] {
  const whose = who === "you" ? "Your" : "Their";
  const words = wordsLevel(person);
  const reading = person.profile?.reading;
  const hasChoices = evidenceOf(person) !== "words" && !doubtAbout(person);
  // A couple's reading goes by the sooner of their dates, which may be the partner's answer.
  const isAlone = recommendation.findings.people.length === 1;
  const rows: [label: string, text: string | null | undefined | false][] = [
    [`${whose} choices`, choicesCounted(person, who)],
    [
      who === "you" ? "What you said about yourself" : "What they said about themselves",
      words !== null && `By itself, that points to level ${words}.`,
    ],
    [`When ${who} need the money`, isAlone && hasChoices && reading && READINGS[reading]],
    [`${whose} pick`, pickIn(recommendation, person, who)],
  ];
  return rows.flatMap(([label, text]) => (text ? { label, text } : []));
}
