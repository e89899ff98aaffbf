import type { Progress } from "@/lib/advice/progress";
import type { Lengths, SurveyKind } from "@/lib/advice/survey-design";
import type { Axioms } from "@/lib/robust/preferences";

export const SURVEY_NAMES: Record<SurveyKind, string> = { standard: "Standard", exact: "Exact" };

export const SURVEY_USES: Record<SurveyKind, string> = {
  standard: "Simple choices, in about five minutes. It expects a few slips, and suits most people.",
  exact:
    "Detailed choices, in about ten minutes. It takes every answer at its word, so keep it for a careful client in a meeting.",
};

interface MeasureSet {
  axioms: Axioms;
  /** As the literature names it. */
  name: string;
  label: string;
  meaning: string;
}

/** The default comes first. */
export const MEASURE_SETS: MeasureSet[] = [
  {
    axioms: { lawInvariant: true, scaleInvariant: false },
    name: "Convex and law-invariant",
    label: "Larger stakes call for more care",
    meaning: "The usual assumption. Only the amounts and their chances matter.",
  },
  {
    axioms: { lawInvariant: true, scaleInvariant: true },
    name: "Coherent and law-invariant",
    label: "A good bet is good at any size",
    meaning: "Such a client holds all the cash allowed, or none of it.",
  },
  {
    axioms: { lawInvariant: false, scaleInvariant: false },
    name: "Convex",
    label: "The kind of year matters",
    meaning:
      "Payoffs are tied to a crash, a slump, an ordinary year and a boom. The mix is often far more cautious.",
  },
  {
    axioms: { lawInvariant: false, scaleInvariant: true },
    name: "Coherent",
    label: "The year matters, and size does not",
    meaning:
      "Payoffs are tied to kinds of year, and a good bet is good at any size. The mix is often all cash.",
  },
];

export function setOf({ lawInvariant, scaleInvariant }: Axioms): MeasureSet {
  const [set] = MEASURE_SETS.filter(
    ({ axioms }) =>
      axioms.lawInvariant === lawInvariant && axioms.scaleInvariant === scaleInvariant,
  );
  return set;
}

const MOST_IN_FIVE_MINUTES = 20;

export function minutesFor(survey: SurveyKind, length: number): "five" | "ten" {
  return survey === "standard" && length <= MOST_IN_FIVE_MINUTES ? "five" : "ten";
}

/** "10 to 14". */
export function choicesAhead(survey: SurveyKind, { leastLength, length }: Lengths): string {
  if (survey === "exact") return `about ${length}`;
  return leastLength < length ? `${leastLength} to ${length}` : String(length);
}

/** What follows "Choice 3 of", where `number` is 3: "10 to 14", then "at most 14". */
export function outOf(number: number, { total, least = total }: Progress): string {
  if (least >= total || number >= total) return String(total);
  return number <= least ? `${least} to ${total}` : `at most ${total}`;
}

export const SHARED_MIX =
  "You each answer alone, and get one mix that weighs you both. Neither link shows the other's answers, though the mix gives a rough idea of them. Your advisor's report shows both.";
