import { countsTowardsLength } from "@/lib/elicitation/progress";
import type { Step } from "@/lib/elicitation/question";
import { total } from "@/lib/risk/vector";
import { HIGHEST, LOWEST } from "./risk-level";
import type { Sample } from "./sample";
import type { Sitting } from "./sitting";
import type { Estimate } from "./summary";
import { longRunLevels } from "./yardstick";

/** This many self-descriptions weigh as much as the choices, once this many of those are decided. */
const FULL_WORDS = 4;
const FULL_CHOICES = 8;
/** With no choice decided, the panel's average keeps this weight, so that words alone go to no extreme. */
const LEAST_CHOICES_WEIGHT = 1 / 3;
/** In points of level: how far one self-description strays from the person's usual reply. */
const WORD_NOISE = 23;
/** Standard deviations either side, for the stated confidence, and points more for the panel's misfit. */
const REACH = 1.645;
const MARGIN = 2;

/** What a person is at ease with, on the yardstick and unrounded. */
export interface Comfort {
  level: number;
  deviation: number;
  /** Where their choices alone point: to the panel's average, unless `hasChosen`. */
  choices: number;
  hasChosen: boolean;
  /** The share of `level` that the choices decide. */
  choicesWeight: number;
}

const isDecided = (step: Step): boolean =>
  step.choice !== "unsure" && (countsTowardsLength(step) || step.question.purpose === "advisor");

type Answered = Pick<Sitting, "steps" | "earlier">;

function countDecided({ steps, earlier }: Answered): number {
  return steps.filter(isDecided).length + (earlier ? countDecided(earlier) : 0);
}

export function levelsIn({ panel, members }: Sample): Float64Array {
  const levels = longRunLevels(panel);
  return Float64Array.from(members, (member) => levels[member]);
}

/** A weighted mean of two readings. `words` holds the level that each self-description points to. */
export function comfortOf(sample: Sample, sitting: Answered, words: number[]): Comfort {
  const levels = levelsIn(sample);
  const choices = sample.mean(levels);
  const decided = countDecided(sitting);
  const weight = Math.max(LEAST_CHOICES_WEIGHT, Math.min(1, decided / FULL_CHOICES));
  const whole = weight + words.length / FULL_WORDS;
  const wordsNoise = (WORD_NOISE * Math.sqrt(words.length)) / FULL_WORDS;
  return {
    level: (weight * choices + total(words) / FULL_WORDS) / whole,
    deviation: Math.hypot(weight * sample.deviation(levels, choices), wordsNoise) / whole,
    choices,
    hasChosen: decided > 0,
    choicesWeight: weight / whole,
  };
}

export function likelyRange({ level, deviation }: Pick<Comfort, "level" | "deviation">): Estimate {
  const reach = REACH * deviation + MARGIN;
  return {
    low: Math.round(Math.max(LOWEST, level - reach)),
    likely: Math.round(level),
    high: Math.round(Math.min(HIGHEST, level + reach)),
  };
}
