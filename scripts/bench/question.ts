import { exponential } from "@/lib/elicitation/attitudes";
import { nextQuestion } from "@/lib/exact-survey/next-question";
import { prepareSurvey } from "@/lib/exact-survey/prepare-survey";
import { DEFAULT_LENGTH } from "@/lib/elicitation/progress";
import type { Step } from "@/lib/elicitation/question";
import { mean, quantile, toDistribution } from "@/lib/risk/distribution";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { respondent, stepOf } from "../simulate/interview";
import { seededRandom } from "../support/random";
import { syntheticMarket } from "../support/synthetic";
import { formatSeconds, medianSeconds, timed, type Benchmark } from "./benchmark";

const AMOUNT = 250_000;
const CLIENTS = 60;
/** Every other client wavers by this much, so that conflicts and revisits are timed too. */
const NOISE = 40e-4;

export const questionBenchmark: Benchmark = {
  name: "question",
  run() {
    const random = seededRandom(8);
    const stocks = syntheticMarket(random, 9, 400);
    const market = {
      assets: [...stocks.assets, "Cash"],
      returns: stocks.returns.map((scenario) => [...scenario, 0.03]),
    };
    const setting = { market, constraints: {}, axioms: DEFAULT_AXIOMS };
    const { result: plan, seconds: cold } = timed(() => prepareSurvey(setting));
    const warm = medianSeconds(() => prepareSurvey(setting), 3);
    const times: number[] = [];
    for (let client = 0; client < CLIENTS; client++) {
      const blur = client % 2 === 1 ? { noise: NOISE, random } : undefined;
      const takesFirst = respondent(exponential(20 ** random.uniform()), AMOUNT, blur);
      const history: Step[] = [];
      for (;;) {
        const { result: question, seconds } = timed(() =>
          nextQuestion({ plan, amount: AMOUNT, history, length: DEFAULT_LENGTH }),
        );
        times.push(seconds);
        if (!question) break;
        history.push(stepOf(question, plan, takesFirst));
      }
    }
    const spread = toDistribution(times);
    const slow = quantile(spread, 0.95);
    return [
      {
        work: `Preparing the survey, ${market.assets.length} assets × ${market.returns.length} scenarios`,
        measured: `${formatSeconds(warm)}; ${formatSeconds(cold)} the first time, which compiles HiGHS`,
        target: "about 2 s",
        met: warm <= 2,
      },
      {
        work: `Next question, ${times.length} times in ${CLIENTS} surveys`,
        measured: `mean ${formatSeconds(mean(spread))}, 95% within ${formatSeconds(slow)}`,
        target: "95% within 100 ms",
        met: slow <= 0.1,
      },
    ];
  },
};
