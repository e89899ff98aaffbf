import { describeDominance } from "@/lib/presentation/opinions";
import { toDistribution } from "@/lib/risk/distribution";
import { dominance } from "@/lib/risk/dominance";
import { expectation, forAllDraws, times } from "../robust/support";
import { randomSample } from "./support";

const compare = (left, right) => dominance(toDistribution(left), toDistribution(right));

test.each([
  [
    [1, 5],
    [4, 1],
    { verdict: "better", order: 1 },
    "any investor, cautious or bold, would prefer this to your current holdings",
  ],
  [
    [3],
    [1, 5],
    { verdict: "better", order: 2 },
    "any risk-averse investor would prefer this to your current holdings",
  ],
  [
    [0, 6],
    [1, 5],
    { verdict: "worse", order: 2 },
    "any risk-averse investor would prefer your current holdings to this",
  ],
  [[0, 9], [1, 5], { verdict: "neither" }, "depends on one's taste for risk"],
  [[5, 1, 1, 5], [1, 5], { verdict: "same" }, "have the same chances of every result"],
])("%j against %j", (left, right, expected, sentence) => {
  expect(compare(left, right)).toEqual(expected);
  expect(describeDominance(expected, "this", "your current holdings")).toContain(sentence);
});

test("rounding decides nothing", () => {
  expect(compare([0.1 + 0.2, -1], [0.3, -1 + 1e-13])).toEqual({ verdict: "same" });
  const thirds = times(3000, (k) => k % 3);
  expect(compare(thirds, [0, 1, 2])).toEqual({ verdict: "same" });
});

test("a rare disaster counts, and an impossible one does not", () => {
  const gamble = (chance) => toDistribution([-100, 10], [chance, 1 - chance]);
  expect(dominance(gamble(1e-15), toDistribution([5]))).toEqual({ verdict: "neither" });
  expect(dominance(gamble(0), toDistribution([5]))).toEqual({ verdict: "better", order: 1 });
});

test("the verdict agrees with every step utility, and every capped one", () => {
  const seen = new Set();
  forAllDraws(500, (random) => {
    const sides = times(2, () => randomSample(random, 1 + random.index(4)));
    const verdictBy = (utility) => {
      const gaps = sides
        .flatMap(({ outcomes }) => outcomes)
        .map((edge) => {
          const [left, right] = sides.map(({ outcomes, probabilities }) =>
            expectation(
              outcomes.map((x) => utility(x, edge)),
              probabilities,
            ),
          );
          return left - right;
        });
      const [higher, lower] = [gaps.some((gap) => gap > 1e-9), gaps.some((gap) => gap < -1e-9)];
      return higher ? (lower ? "neither" : "better") : lower ? "worse" : "same";
    };
    const first = verdictBy((x, edge) => (x >= edge ? 1 : 0));
    const verdict = first === "neither" ? verdictBy(Math.min) : first;
    const order = ["better", "worse"].includes(verdict) ? { order: first === verdict ? 1 : 2 } : {};
    const [left, right] = sides.map((side) => toDistribution(side.outcomes, side.probabilities));
    expect(dominance(left, right)).toEqual({ verdict, ...order });
    seen.add(verdict + order.order);
  });
  expect(seen.size).toBe(6);
});
