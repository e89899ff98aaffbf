import { findOpinions } from "@/lib/advice/opinions";
import { findCompromise } from "@/lib/compromise/compromise";
import { householdRequest } from "@/lib/compromise/household";
import { exponential } from "@/lib/elicitation/attitudes";
import { DEFAULT_LENGTH } from "@/lib/elicitation/progress";
import { buildScenarios } from "@/lib/market/scenarios";
import { defaultSettings } from "@/lib/market/settings";
import type { Market } from "@/lib/portfolio/market";
import { leastRisk, pessimisticFrontier } from "@/lib/portfolio/pessimistic";
import { secondOpinions } from "@/lib/portfolio/second-opinions";
import type { RiskMix } from "@/lib/risk/pessimistic";
import { equalShares } from "@/lib/risk/vector";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { askByTask, respondent } from "../simulate/interview";
import { advise, AMOUNT as SURVEY_AMOUNT, settingOf, sit } from "../simulate/sitting";
import { steadily } from "../simulate/unsteady";
import { builtInMarket, loadHistory } from "../support/data";
import { seededRandom } from "../support/random";
import { syntheticMarket } from "../support/synthetic";
import { formatSeconds, medianSeconds, timed, type Benchmark, type Finding } from "./benchmark";
import { solveStacked } from "./stacked-program";

const AMOUNT = 250_000;
const POINTS = 25;
const ONE_LEVEL: RiskMix = { levels: [0.05], mix: [1] };
const TWENTY_LEVELS: RiskMix = {
  levels: Array.from({ length: 20 }, (_, k) => (k + 1) / 40),
  mix: equalShares(20),
};

export const stackedBenchmark: Benchmark = {
  name: "stacked",
  run() {
    const market = syntheticMarket(seededRandom(5), 100, 1_000);
    const request = { market, constraints: {}, ...TWENTY_LEVELS };
    const seconds = medianSeconds(() => leastRisk(request), 3);
    // The interior-point method is the quicker of HiGHS's two on this program.
    const stacked = timed(() => solveStacked(request, "ipm"));
    const gap = Math.abs(stacked.result - leastRisk(request).risk);
    return [
      {
        work: "A mix of 20 levels, 100 assets × 1,000 scenarios",
        measured: `${formatSeconds(seconds)} against ${formatSeconds(stacked.seconds)}: ${Math.round(stacked.seconds / seconds)} times faster, risks ${gap.toExponential(0)} apart`,
        target: "10 times faster than the stacked program",
        met: 10 * seconds <= stacked.seconds && gap <= 1e-6,
      },
    ];
  },
};

function withinASecond(work: string, run: () => unknown): Finding {
  const seconds = medianSeconds(run);
  return {
    work: `${work}, built-in market`,
    measured: formatSeconds(seconds),
    target: "1 s",
    met: seconds <= 1,
  };
}

/** All that the Second opinions tab computes, for a client whose loss limit binds the bolder mixes. */
function wideOpinions(market: Market): Finding {
  const constraints = { maxTailLoss: { level: 0.05, loss: 0.3 } };
  const assets = market.assets.map((name) => ({ name, assetClass: "stocks" as const, fee: 0 }));
  const setting = settingOf({ market, constraints, assets });
  const { weights, findings } = advise(setting, sit(setting, steadily(exponential(4))));
  const seconds = medianSeconds(
    () =>
      findOpinions({
        market,
        constraints,
        weights,
        level: 0.05,
        amount: SURVEY_AMOUNT,
        people: findings.people,
      }),
    3,
  );
  return {
    work: `A session's second opinions, ${market.assets.length} assets × ${market.returns.length} yearly scenarios`,
    measured: formatSeconds(seconds),
    target: "5 s",
    met: seconds <= 5,
  };
}

export const wideOpinionsBenchmark: Benchmark = {
  name: "wide-opinions",
  fileName: "wide_395_daily_returns_2014_2018.csv",
  async run(file) {
    if (!file) return [wideOpinions(syntheticMarket(seededRandom(1), 395, 712))];
    const history = await loadHistory(file);
    return [wideOpinions(buildScenarios(history, defaultSettings(history), 12).market)];
  },
};

export const opinionsBenchmark: Benchmark = {
  name: "opinions",
  run() {
    const market = builtInMarket();
    const money = { amount: AMOUNT, market, constraints: {} };
    const interview = { ...money, axioms: DEFAULT_AXIOMS, length: DEFAULT_LENGTH };
    const partners = [2, 10].map((aversion) => ({
      name: `Aversion ${aversion}`,
      axioms: DEFAULT_AXIOMS,
      answers: askByTask(interview, respondent(exponential(aversion), AMOUNT)),
    }));
    const weights = equalShares(market.assets.length);
    return [
      withinASecond("A 25-point frontier of one level", () =>
        pessimisticFrontier({ ...money, ...ONE_LEVEL }, POINTS),
      ),
      withinASecond("A 25-point frontier of 20 levels", () =>
        pessimisticFrontier({ ...money, ...TWENTY_LEVELS }, POINTS),
      ),
      withinASecond("Both frontiers and a recommendation's three rivals", () =>
        secondOpinions({ ...money, ...ONE_LEVEL, weights }),
      ),
      withinASecond("A couple's compromise and 15-point trade-off curve", () =>
        findCompromise(householdRequest(money, partners)),
      ),
    ];
  },
};
