import type { Day } from "@/lib/market/calendar";
import { FREQUENCIES, type Frequency } from "@/lib/market/history";
import { median } from "@/lib/market/statistics";

const USUAL_STEPS: Record<Frequency, [least: number, most: number]> = {
  daily: [1, 4],
  weekly: [5, 9],
  monthly: [26, 35],
  quarterly: [85, 97],
  annual: [355, 375],
};

export const PERIODS_A_YEAR: Record<Frequency, number> = {
  daily: 252,
  weekly: 52,
  monthly: 12,
  quarterly: 4,
  annual: 1,
};

/** The assets of a wide table share one list of days. */
const usualSteps = new WeakMap<Day[], number>();

export function usualStep(days: Day[]): number {
  const step = usualSteps.get(days) ?? median(days.slice(1).map((day, i) => day - days[i]));
  usualSteps.set(days, step);
  return step;
}

/** Of ascending dates, by their median step, which holidays and a few gaps do not move. */
export function frequencyOf(days: Day[]): Frequency | undefined {
  const step = usualStep(days);
  return FREQUENCIES.find(
    (frequency) => step >= USUAL_STEPS[frequency][0] && step <= USUAL_STEPS[frequency][1],
  );
}

/** The frequencies whose every period would hold one of these dates. */
export function frequenciesFor(days: Day[]): Frequency[] {
  const step = usualStep(days);
  return FREQUENCIES.filter((frequency) => step <= USUAL_STEPS[frequency][1]);
}

export function coarsest(frequencies: Frequency[]): Frequency {
  return FREQUENCIES.findLast((frequency) => frequencies.includes(frequency)) ?? "daily";
}
