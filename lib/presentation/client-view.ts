import { bearableLossOf } from "@/lib/advice/afford";
import { allocationLines, type AllocationLine } from "@/lib/advice/allocation";
import { withExtraFee, type Charged } from "@/lib/advice/extra-fee";
import { outlook } from "@/lib/advice/outlook";
import type { Recommendation } from "@/lib/advice/recommendation";
import { limitSourceOf } from "@/lib/advice/who-said";
import { period } from "@/lib/format/dates";
import { roundFigure } from "@/lib/format/money";
import { gain, money } from "@/lib/locale/formats";
import type { DatedTerms } from "@/lib/planning/terms";
import { bandOf } from "@/lib/profile/bands";
import type { Estimate } from "@/lib/profile/summary";
import { comfortOf, sideOf } from "./comfort";
import { HYPOTHETICAL } from "./outlook";
import { describeAim, planChance } from "./plan";
import { describeGap } from "./reason";
import { whoseLimit } from "./reasons";
import { resultView } from "./result";
import { levelRange } from "./risk";

/** A mix at which the slider stops. */
export interface SliderStop extends Charged {
  /** Names it in an address. */
  key: string;
  level: number;
  isProposed: boolean;
  model?: { id: string; name: string };
}

export interface Figure {
  label: string;
  value: string;
  note: string;
  isLoss?: boolean;
}

export interface StopView extends Pick<SliderStop, "key" | "level" | "isProposed"> {
  title: string;
  lines: AllocationLine[];
  figures: Figure[];
  /** How it stands to what they are comfortable with, or the limit that it passes. */
  verdict: string;
  isBeyondLimits: boolean;
}

/** All that reaches the screen that faces the client. It has no room for a note or a flag. */
export interface ClientView {
  currency: string;
  /** Safest first. */
  stops: StopView[];
  /** `from` and `to` are shares of the slider's length. */
  ranges: { label: string; from: number; to: number }[];
  /** Reasons to doubt the figures, which the client's own result gives too. */
  warnings: string[];
  basis: string;
}

interface ViewInput {
  recommendation: Recommendation;
  names: string[];
  stops: SliderStop[];
  /** With a chance for each stop. */
  plan: { terms: DatedTerms; chances: number[] } | null;
  /** The highest level that the dates on which the money is needed allow. */
  maxLevel: number;
}

type Comfort = Estimate & { name: string };

/** Stops are evenly spaced whatever their levels, so a level's place is interpolated between them. */
export function alongStops(levels: number[], level: number): number {
  const next = levels.findIndex((each) => each >= level);
  if (next <= 0) return next === 0 ? 0 : 1;
  const part = (level - levels[next - 1]) / (levels[next] - levels[next - 1]);
  return (next - 1 + part) / (levels.length - 1);
}

function describeComfort(level: number, comforts: Comfort[], isShared: boolean): string {
  const sides = comforts.map((comfort) => {
    const side = sideOf(level, comfort);
    return side ? `${side} than` : "within";
  });
  if (sides.length === 0) return "";
  if (!isShared) return `This is ${sides[0]} your comfortable range.`;
  if (sides.length > 1 && sides[0] === sides[1])
    return `This is ${sides[0]} the comfortable range for both of you.`;
  const parts = comforts.map(({ name }, k) => `${sides[k]} ${name}'s range`);
  return `This is ${parts.join(", and ")}.`;
}

function limitPassed(input: ViewInput, level: number, loss: number): string | null {
  const { amount, currency, findings, scenarioSet } = input.recommendation;
  const bearable = amount * bearableLossOf(findings.people);
  if (Math.round(loss) > Math.round(bearable)) {
    const bad = `A bad ${period(scenarioSet.horizonMonths)}`;
    return `${bad} could lose more than the ${money(bearable, currency)} ${whoseLimit(limitSourceOf(findings.people))}.`;
  }
  return level > input.maxLevel ? "You need this money too soon to take this much risk." : null;
}

function stopView(input: ViewInput, comforts: Comfort[], k: number): StopView {
  const { recommendation, stops, plan, names } = input;
  const { amount, currency, scenarioSet, findings } = recommendation;
  const { key, weights, level, isProposed, model, extraFee } = stops[k];
  const { bad, typical } = outlook(withExtraFee(scenarioSet, extraFee).market, weights, amount);
  const noun = period(scenarioSet.horizonMonths);
  const figure = (label: string, value: number, note: string): Figure => ({
    label,
    value: gain(roundFigure(value), currency),
    note,
    isLoss: Math.round(value) < 0,
  });
  const figures = [
    figure(`In a bad ${noun}`, bad, "The worst 5 in 100, on average."),
    figure(`In a typical ${noun}`, typical, "Half do better, and half do worse."),
  ];
  if (plan) {
    const aim = describeAim(plan.terms, currency);
    figures.push({
      label: "The chance of reaching your goal",
      value: planChance(plan.chances[k]),
      note: `The goal: ${aim[0].toLowerCase()}${aim.slice(1)}.`,
    });
  }
  const limit = limitPassed(input, level, -bad);
  const gaps = (isProposed ? findings.people : []).flatMap(
    (person, p) =>
      describeGap(recommendation, person, { name: names.length > 1 ? names[p] : undefined }) ?? [],
  );
  const name = (isProposed ? findings.model : model)?.name;
  return {
    key,
    level,
    isProposed,
    title: `${name ? `Our ${name} model` : bandOf(level)}: risk level ${level} of 100`,
    lines: allocationLines(scenarioSet.market.assets, weights, amount).filter(
      (line) => line.amount > 0,
    ),
    figures,
    verdict: limit ?? (gaps.join(" ") || describeComfort(level, comforts, names.length > 1)),
    isBeyondLimits: limit !== null,
  };
}

export function clientView(input: ViewInput): ClientView {
  const { recommendation, names, stops, plan } = input;
  const comforts = recommendation.findings.people.flatMap((person, k) => {
    const range = comfortOf(person);
    return range ? { ...range, name: names[k] } : [];
  });
  const levels = stops.map(({ level }) => level);
  return {
    currency: recommendation.currency,
    stops: stops.map((_, k) => stopView(input, comforts, k)),
    ranges: comforts.map((range) => ({
      label: `${names.length > 1 ? `${range.name}'s` : "Your"} comfortable range: ${levelRange(range)}`,
      from: alongStops(levels, Math.round(range.low)),
      to: alongStops(levels, Math.round(range.high)),
    })),
    warnings: resultView(recommendation, recommendation.findings.people[0].sessionId).warnings,
    basis: plan
      ? `${HYPOTHETICAL} The chance of reaching your goal does allow for inflation and the advice fee.`
      : HYPOTHETICAL,
  };
}
