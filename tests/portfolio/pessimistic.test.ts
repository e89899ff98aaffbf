import normalQuantile from "@stdlib/stats-base-dists-normal-quantile";
import { leastVariance } from "@/lib/portfolio/mean-variance";
import { bestMeanAtRisk, leastRisk, pessimisticFrontier } from "@/lib/portfolio/pessimistic";
import { solveStacked } from "@/scripts/bench/stacked-program";
import { seededRandom } from "@/scripts/support/random";
import { syntheticMarket } from "@/scripts/support/synthetic";
import {
  expectation,
  forAllDraws,
  randomConstraints,
  randomMarket,
  randomProbabilities,
  times,
} from "../robust/support";
import { expectClose } from "../support/reference";
import { expectPermitted, HARD_MARKETS, meanOf, riskOf, STOCKS_BONDS_CASH } from "./support";

function randomRequest(random, market = randomMarket(random)) {
  const count = 1 + random.index(4);
  return {
    market,
    constraints: randomConstraints(random, market),
    levels: times(count, () => (1 + random.index(10)) / 10),
    mix: randomProbabilities(random, count),
  };
}

function expectLeastRisk(request, { weights, risk }) {
  expectPermitted(request, weights);
  expectClose(
    [risk, riskOf(request, weights)],
    times(2, () => solveStacked(request)),
    1e-7,
  );
}

const atMean = (request, minMeanReturn) => ({
  ...request,
  constraints: { ...request.constraints, minMeanReturn },
});

test("Theorem 2: the least risk is that of the stacked quantile regressions", () => {
  forAllDraws(60, (random) => {
    const request = randomRequest(random);
    expectLeastRisk(request, leastRisk(request));
  });
});

test("and so it is in a market wide enough to need many rounds of rows", () => {
  const market = syntheticMarket(seededRandom(1), 60, 150);
  const request = {
    market,
    constraints: { max: 0.2 },
    levels: [0.05, 0.25, 0.5],
    mix: [0.2, 0.3, 0.5],
  };
  expectLeastRisk(request, leastRisk(request));
});

test("each point of a frontier has the least risk for its mean, and the best mean for its risk", () => {
  forAllDraws(20, (random) => {
    const request = randomRequest(random);
    const frontier = pessimisticFrontier(request, 4);
    frontier.forEach((point, k) => {
      expectLeastRisk(atMean(request, point.mean - 1e-10), point);
      const best = bestMeanAtRisk(request, point.risk);
      expectPermitted(request, best.weights);
      expectClose(
        [meanOf(request.market, best.weights), riskOf(request, best.weights)],
        [point.mean, point.risk],
      );
      if (k > 0) expect(point.mean).toBeGreaterThan(frontier[k - 1].mean);
    });
  });
});

test("Example 1: α-risk favours the right-skewed asset, where variance cannot tell it from its twin", () => {
  const random = seededRandom(1);
  const draws = 20_000;
  const scaled = (values, mean, spread) => {
    const centre = expectation(values);
    const unit = Math.sqrt(expectation(values.map((value) => (value - centre) ** 2)));
    return values.map((value) => mean + (spread * (value - centre)) / unit);
  };
  const normal = () =>
    random.shuffled(times(draws, (k) => normalQuantile((k + 0.5) / draws, 0, 1)));
  const chiSquared = () =>
    times(draws, () => random.normal() ** 2 + random.normal() ** 2 + random.normal() ** 2);
  // The printed weights need lower means of .05, not the printed .04.
  const columns = [
    scaled(normal(), 0.05, 0.02),
    scaled(chiSquared(), 0.05, -0.02),
    scaled(normal(), 0.08, 0.05),
    scaled(chiSquared(), 0.08, 0.05),
  ];
  const market = {
    assets: ["Low normal", "Left-skewed", "High normal", "Right-skewed"],
    returns: times(draws, (s) => columns.map((column) => column[s])),
  };
  const constraints = { minMeanReturn: 0.07 };
  const { weights } = leastRisk({ market, constraints, levels: [0.1], mix: [1] });
  expectClose(weights.slice(2), [0.15, 0.52], 0.02);
  expect(weights[1]).toBeLessThan(weights[0]);
  expectClose(leastVariance(market, constraints).weights.slice(2), [1 / 3, 1 / 3], 0.01);
});

describe("stocks, bonds and cash", () => {
  const request = { market: STOCKS_BONDS_CASH, constraints: {}, levels: [0.2], mix: [1] };

  test("level 1 is the mean, so it buys the richest asset", () => {
    expectClose(leastRisk({ ...request, levels: [1] }), { weights: [1, 0, 0], risk: -0.08 });
  });

  test("a generous limit on risk is not used up", () => {
    expectClose(bestMeanAtRisk(request, 5), { weights: [1, 0, 0], risk: 0.3 });
  });

  test("a limit out of reach names the least risk", () => {
    expect(() => bestMeanAtRisk(request, -0.03)).toThrow(
      "The risk must be at most -3%, but the least within reach is -2%.",
    );
  });

  test("a mean out of reach names the highest", () => {
    expect(() => leastRisk(atMean(request, 0.09))).toThrow("the highest within reach is 8%");
  });
});

test("a tie in risk goes to the higher mean", () => {
  const market = {
    assets: ["Dull", "Lively"],
    returns: [
      [0, 0],
      [0.1, 0.2],
    ],
  };
  expect(leastRisk({ market, constraints: {}, levels: [0.5], mix: [1] }).weights).toEqual([0, 1]);
});

test.each(HARD_MARKETS)("%s", (_, market) => {
  const request = { market, constraints: {}, levels: [0.05, 0.05, 1], mix: [0.5, 0.25, 0.25] };
  expectLeastRisk(request, leastRisk(request));
  for (const point of pessimisticFrontier(request, 3)) {
    expectLeastRisk(atMean(request, point.mean - 1e-10), point);
  }
});

test.each([1e-9, 1e-300])("level %d is the worst scenario", (level) => {
  const request = { market: STOCKS_BONDS_CASH, constraints: { max: 0.5 }, mix: [1] };
  expectClose(leastRisk({ ...request, levels: [level] }), leastRisk({ ...request, levels: [0.2] }));
});
