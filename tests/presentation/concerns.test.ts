import { rebalancingBand } from "@/lib/advice/rebalancing";
import { concernsOf } from "@/lib/presentation/concerns";
import { person, recommended } from "../support/worked-market";

// In the worked market, 32% in stocks is level 43, and loses $14,520 in a bad year.
function concerns({ high = 43, bearableLoss = 0.1, dateLimit = 43, constraints } = {}) {
  const mix = recommended([person({ bearableLoss })], { weights: [0.32, 0.68], constraints });
  mix.findings.people[0].profile = { comfort: { low: 20, likely: 30, high } };
  return concernsOf(mix, ["Ann"], dateLimit);
}

test("a mix on its limits needs no reason", () => expect(concerns()).toEqual([]));

test.each([
  [{ high: 42 }, "bolder than Ann's comfortable range of 20 to 42"],
  [{ bearableLoss: 0.05 }, "could lose $14,520, and the limit is $10,000"],
  [{ dateLimit: 42 }, "needed too soon for more than 42"],
  [{ constraints: { max: [0.3, 1] } }, "Stocks"],
])("%j needs one", (changes, words) => {
  expect(concerns(changes)).toEqual([expect.stringContaining(words)]);
});

test.each([
  [0.6, 0.55, 0.65],
  [0.08, 0.06, 0.1],
  [0.01, 0, 0.02],
  [0.98, 0.93, 1],
])("a target of %d is rebalanced outside %d to %d", (target, low, high) => {
  expect(rebalancingBand(target, 0.05)).toEqual({ low, high });
});
