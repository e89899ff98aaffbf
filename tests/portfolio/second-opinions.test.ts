import { secondOpinions } from "@/lib/portfolio/second-opinions";
import { allocate } from "@/lib/robust/allocate";
import { calibrate } from "@/lib/robust/calibrate";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { forAllDraws, randomProblem } from "../robust/support";
import { expectPermitted, HARD_MARKETS, meanOf, riskOf, varianceOf } from "./support";

function expectRivals(problem, weights) {
  const request = { ...problem, weights, levels: [0.2], mix: [1], points: 3 };
  const { market } = request;
  const opinions = secondOpinions(request);
  for (const point of Object.values(opinions).flat()) {
    expectPermitted(request, point.weights);
    expect(point.risk).toBeCloseTo(riskOf(request, point.weights), 10);
    expect(point.mean).toBeCloseTo(meanOf(market, point.weights), 10);
  }
  const { recommendation, leastRisk, leastVariance, bestMean } = opinions;
  for (const rival of [leastRisk, leastVariance, bestMean]) {
    expect(rival.mean).toBeGreaterThan(recommendation.mean - 1e-6);
  }
  expect(Math.max(leastRisk.risk, bestMean.risk)).toBeLessThan(recommendation.risk + 1e-6);
  expect(varianceOf(market, leastVariance.weights)).toBeLessThan(
    varianceOf(market, weights) + 1e-7,
  );
}

test("each rival matches the recommendation on one count, and does no worse on the other", () => {
  forAllDraws(40, (random) => {
    const { problem } = randomProblem(random, DEFAULT_AXIOMS);
    expectRivals(
      problem,
      allocate(problem.market, problem.constraints, calibrate(problem)).weights,
    );
  });
});

test.each(HARD_MARKETS)("%s", (_, market) => {
  expectRivals(
    { market, constraints: {} },
    market.assets.map(() => 1 / market.assets.length),
  );
});
