import { STATISTICS } from "@/scripts/experiment/report";
import { assertEnoughHistory, runTrials } from "@/scripts/experiment/trials";
import { seededRandom } from "@/scripts/support/random";
import { syntheticMarket } from "@/scripts/support/synthetic";

test("in the paper's experiment nothing beats the true measure, and law invariance comes close", () => {
  const random = seededRandom(1);
  const { sets, rivals } = runTrials(syntheticMarket(random, 8, 200, 1 / 52), random, 20, [0, 10]);
  const trials = [
    ...sets.flatMap(({ byCount }) => byCount.flat()),
    ...rivals.flatMap((rival) => rival.trials),
  ];
  expect(Math.min(...trials.map(({ regret }) => regret))).toBeGreaterThan(-1e-9);

  const [regret] = STATISTICS;
  const [leastCvar, , trueMeasure] = rivals.map((rival) => regret.of(rival.trials));
  const [el, , le, cle] = sets.map(({ byCount }) => byCount.map(regret.of));
  expect(trueMeasure).toBeCloseTo(0, 6);
  expect(le[0]).toBeCloseTo(el[0], 3);
  expect(le[1]).toBeLessThan(Math.min(el[1], leastCvar) / 2);
  expect(cle[1]).toBeLessThan(le[1]);
});

test("the experiment names a history that is too short", () => {
  expect(() => assertEnoughHistory(syntheticMarket(seededRandom(1), 3, 20))).toThrow(
    "needs 4 assets and 26 periods, not 3 and 20",
  );
});
