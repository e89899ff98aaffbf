import { advise, personWho, settingOf } from "@/scripts/simulate/sitting";

/** Forty even scenarios: stocks at about `mean` with a swing of 18%, bonds, and cash at 3%. */
export function smallSetting(mean = 0.1) {
  const returns = Array.from({ length: 40 }, (_, s) => [
    mean + 0.25 * Math.sin((2 * Math.PI * s) / 40 + 0.3),
    0.04 + 0.08 * Math.sin((6 * Math.PI * s) / 40),
    0.03,
  ]);
  const assets = ["stocks", "bonds", "cash"].map((name) => ({ name, assetClass: name, fee: 0 }));
  const market = { assets: assets.map(({ name }) => name), returns };
  return settingOf({ market, constraints: {}, assets });
}

/** For someone who skips the words and the closing check. */
export const adviseOn = (setting, steps, more = {}) =>
  advise(setting, { ...personWho(), steps, ...more });

export const flipped = (step) => ({
  ...step,
  choice: step.choice === "first" ? "second" : "first",
});
