import { guessKind } from "@/lib/advice/held/identify";
import { wholly } from "@/lib/advice/held/parts";
import { builtInHistory } from "@/lib/market/built-in";
import { periodReturns } from "@/lib/market/period-returns";
import { buildScenarios } from "@/lib/market/scenarios";
import { defaultSettings } from "@/lib/market/settings";

const history = builtInHistory();
const settings = defaultSettings(history);

export const builtIn = (horizonMonths = 12) => ({
  ...buildScenarios(history, settings, horizonMonths),
  horizonMonths,
});
export const builtInPeriods = () => periodReturns(history, settings);

export function holding(symbol, value, asset = "", more = {}) {
  const named = { symbol, description: "", ...more };
  const counted = {
    asset,
    parts: wholly(asset),
    basis: asset ? "firm" : "none",
    isSpecialised: false,
  };
  return { value, ...counted, kind: guessKind(named), costBasis: null, keptShare: 0, ...named };
}
