import { ascendingOrder } from "@/lib/risk/vector";
import { forAllDraws, times } from "../robust/support";

const byComparison = (values) => values.map((_, i) => i).sort((i, j) => values[i] - values[j]);

test("the bucket sort agrees with a stable sort, on ties and on outliers", () => {
  forAllDraws(100, (random) => {
    const power = 1 + 2 * random.index(8);
    const values = times(random.index(200), () => (Math.round(9 * random.normal()) / 9) ** power);
    expect(ascendingOrder(values)).toEqual(byComparison(values));
  });
});

test.each([[[]], [[3]], [[2, 2, 2]], [[1e-320, 0, 5e-324]], [[1e308, 0, -1e308]]])(
  "it sorts %j, whose range leaves no room for buckets",
  (values) => expect(ascendingOrder(values)).toEqual(byComparison(values)),
);
