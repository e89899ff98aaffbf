import { bandOf } from "@/lib/profile/bands";
import type { Estimate } from "@/lib/profile/summary";
import type { Comfort } from "./comfort";

/** A person or a mix, on the risk scale. */
export interface RiskMark {
  label: string;
  level: number;
  /** A person's likely range. */
  range?: Pick<Estimate, "low" | "high">;
}

/** A mix beside the people whom it is for. */
export interface RiskSummary {
  title: string;
  marks: RiskMark[];
  sentences: string[];
}

export const SCALE_EXPLAINED =
  "People and mixes share one scale, from 1 to 100. Cash is 1, and each 1% that a mix typically swings in a year adds 5 points.";

/** In points: more than two bands. */
const WIDE_RANGE = 40;

/** "43, Balanced". */
export function levelAndBand(level: number): string {
  const whole = Math.round(level);
  return `${whole}, ${bandOf(whole)}`;
}

function span(low: string, high: string): string {
  return low === high ? `about ${low}` : `${low} to ${high}`;
}

/** "35 to 52". */
export function levelRange({ low, high }: Pick<Estimate, "low" | "high">): string {
  return span(String(Math.round(low)), String(Math.round(high)));
}

/** No mark for a person whose answers settle no level, since a dot on the scale would say that they did. */
export function comfortMarks(label: string, comfort: Estimate | null): RiskMark[] {
  return comfort ? [{ label, level: comfort.likely, range: comfort }] : [];
}

/** "Your answers point to risk level 43". Without a `name`, the person is the reader. */
export function pointsTo({ from, likely }: Comfort, name?: string): string {
  const whose = name ? `${name}'s` : "Your";
  const source = {
    choices: `${whose} choices point`,
    words: name ? `${whose} self-description points` : "What you said about yourself points",
    both: `${whose} answers point`,
  }[from];
  return `${source} to risk level ${Math.round(likely)}`;
}

function describeComfort(comfort: Comfort, name?: string): string {
  const isWide = comfort.high - comfort.low > WIDE_RANGE;
  const band = bandOf(Math.round(comfort.likely)).toLowerCase();
  return `${pointsTo(comfort, name)} of 100, which is ${band}. ${isWide ? "That is only a rough guide" : "No survey is exact"}, so we put the comfortable range at ${levelRange(comfort)}.`;
}

/** A person without a `name` is the reader. One without a level is left out. */
export function riskSummary(
  level: number,
  people: { name?: string; comfort: Comfort | null }[],
): RiskSummary {
  return {
    title: `This mix is ${bandOf(level).toLowerCase()}: risk level ${level} of 100`,
    marks: [
      { label: "This mix", level },
      ...people.flatMap(({ name, comfort }) => comfortMarks(name ?? "You", comfort)),
    ],
    sentences: people.flatMap(({ name, comfort }) =>
      comfort ? describeComfort(comfort, name) : [],
    ),
  };
}

/** Where a level lies along the scale, as a CSS percentage. Each level is the middle of its hundredth. */
export function alongScale(level: number): string {
  return `${level - 0.5}%`;
}

export function rangeExtent({
  low,
  high,
}: Pick<Estimate, "low" | "high">): Record<"left" | "width", string> {
  return { left: `${low - 1}%`, width: `${high - low + 1}%` };
}
