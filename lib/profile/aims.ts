import { meanLessSemideviation } from "@/lib/elicitation/attitudes";
import { bestBy } from "@/lib/elicitation/best-by";
import { ATTITUDES } from "@/lib/elicitation/members";
import { mean } from "@/lib/risk/distribution";
import type { Vector } from "@/lib/risk/vector";
import { levelsIn } from "./comfort";
import { decide } from "./decision";
import type { Sample } from "./sample";

/** What a survey is trying to learn: one or two figures for each particle, and the doubt that is left. */
export type Aim = (sample: Sample) => { figures: Float64Array[]; doubt: number };

/** The client's level on the yardstick, so that no market plays a part. The doubt is its standard deviation. */
export const atLongRunLevel: Aim = (sample) => {
  const levels = levelsIn(sample);
  return { figures: [levels], doubt: sample.deviation(levels) };
};

const [MEAN, LESS_SEMIDEVIATION] = [mean, meanLessSemideviation].map((each) =>
  ATTITUDES.indexOf(each),
);
const semideviation = (appraisal: Vector): number =>
  appraisal[MEAN] - appraisal[LESS_SEMIDEVIATION];

/**
 * The first model's: how risky the client's best mix is among a market's `candidates`, and how much
 * they prefer a bolder to a safer one. The doubt is the expected regret of stopping, as a return.
 */
export function atBestMix(candidates: readonly Vector[]): Aim {
  return (sample) => {
    const { best, picks, regret } = decide(sample, candidates);
    const risks = new Float64Array(picks).map((k) => semideviation(candidates[k]));
    const centre = semideviation(candidates[best]);
    const reach = sample.deviation(risks, centre);
    const [safer, bolder] = [centre - reach, centre + reach].map((risk) =>
      sample.worths(bestBy(candidates, (each) => -Math.abs(semideviation(each) - risk))),
    );
    return { figures: [risks, bolder.map((worth, p) => worth - safer[p])], doubt: regret };
  };
}
