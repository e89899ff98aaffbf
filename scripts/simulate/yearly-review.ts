import { REVIEW_LENGTHS } from "@/lib/advice/survey-design";
import { exponential } from "@/lib/elicitation/attitudes";
import { percent } from "@/lib/format/numbers";
import { formBelief } from "@/lib/profile/belief";
import { seededRandom } from "../support/random";
import { AMOUNT, takeSurvey, type Setting } from "./sitting";
import { average, type Row } from "./table";
import { spreadOf, unsteadily, type Chooser } from "./unsteady";

const CLIENTS = 100;
const [LEAST_AVERSION, MOST_AVERSION] = [2, 6];

/** By how much the client's aversion has been multiplied since their survey. */
const CHANGES = { Unchanged: 1, "Twice as averse": 2, "Four times as averse": 4 };

/** Unsteady entropic clients take the survey, and then a review. Neither has the closing check. */
export function measureYearlyReview(setting: Setting, seed: number): Row[] {
  const random = seededRandom(seed);
  const clients = Array.from({ length: CLIENTS }, (_, k) => {
    const aversion = LEAST_AVERSION * (MOST_AVERSION / LEAST_AVERSION) ** random.uniform();
    const chooser = (times: number): Chooser =>
      unsteadily(exponential(times * aversion), spreadOf(k), random);
    return { chooser, earlier: { steps: takeSurvey(setting, chooser(1)), amount: AMOUNT } };
  });
  return Object.entries(CHANGES).flatMap(([name, times]): Row[] => {
    const reviews = clients.map(({ chooser, earlier }) => {
      const steps = takeSurvey(setting, chooser(times), { ...REVIEW_LENGTHS, earlier });
      const { changed = 0 } = formBelief({ model: 2, steps, amount: AMOUNT, earlier });
      return { asked: steps.length, isChanged: changed > 0.5 };
    });
    const share = (holds: (review: (typeof reviews)[number]) => boolean): string =>
      percent(reviews.filter(holds).length / CLIENTS, 0);
    return [
      [`${name}: mean choices`, average(reviews.map(({ asked }) => asked)).toFixed(1)],
      [`${name}: done in four`, share(({ asked }) => asked === REVIEW_LENGTHS.leastLength)],
      [`${name}: reported as changed`, share(({ isChanged }) => isChanged)],
    ];
  });
}
