import type { Attitude } from "@/lib/elicitation/attitudes";
import { spreadsOf, type Spreads } from "@/lib/profile/noise";
import type { Distribution } from "@/lib/risk/distribution";
import type { Random } from "../support/random";

/** Whether a simulated client takes the first of two distributions of returns. */
export type Chooser = (first: Distribution, second: Distribution) => boolean;

/** How often people repeat themselves in public choice data, as logistic noise and lapses. */
export const USUAL_SIGMA = 0.2;
const LAPSE = 0.02;

export function steadily(worth: Attitude): Chooser {
  return (first, second) => worth(first) >= worth(second);
}

export function unsteadily(
  worth: Attitude,
  spread: keyof Spreads,
  random: Random,
  sigma = USUAL_SIGMA,
): Chooser {
  return (first, second) => {
    const draw = random.uniform();
    if (random.uniform() < LAPSE) return draw < 0.5;
    const noise = sigma * spreadsOf(first, second)[spread] * Math.log(draw / (1 - draw));
    return worth(first) - worth(second) + noise >= 0;
  };
}

/** Every other client has each of the two noise scales. */
export function spreadOf(client: number): keyof Spreads {
  return client % 2 === 0 ? "deviation" : "area";
}
