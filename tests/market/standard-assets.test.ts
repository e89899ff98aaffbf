import { meanReturn, STANDARD_ASSETS } from "@/lib/market/standard-assets";

test("a compound return becomes the mean of the lognormal that has it", () => {
  // Log growth is N(0.06, 0.15²), so the mean is e^(0.06 + 0.15²/2) and the variance mean² (e^(0.15²) − 1).
  const mean = Math.exp(0.06 + 0.15 ** 2 / 2);
  const volatility = mean * Math.sqrt(Math.expm1(0.15 ** 2));
  expect(meanReturn(Math.expm1(0.06), volatility)).toBeCloseTo(mean - 1, 12);
});

test("the advised shares of each class add up to all of it", () => {
  const wholes = {};
  for (const { assetClass, shareOfClass = 0 } of Object.values(STANDARD_ASSETS))
    wholes[assetClass] = (wholes[assetClass] ?? 0) + shareOfClass;
  for (const whole of Object.values(wholes)) expect(whole).toBeCloseTo(1, 12);
});
