import type { AllocationLine } from "@/lib/advice/allocation";
import { apportion } from "@/lib/format/apportion";
import { ASSET_CLASS_LABELS, ASSET_CLASSES, type AssetClass } from "@/lib/market/settings";
import { total } from "@/lib/risk/vector";

const LABELS = { ...ASSET_CLASS_LABELS, property: "Real estate" };

/**
 * A mix by class, in whole percents that add up to 100. A class takes the colour of its largest
 * holding, and its amount is the sum of its `lines`.
 */
export function classLines(
  assets: { assetClass: AssetClass }[],
  weights: number[],
  lines: AllocationLine[],
): AllocationLine[] {
  const members = ASSET_CLASSES.map((each) =>
    assets.flatMap(({ assetClass }, i) => (assetClass === each && weights[i] > 0 ? i : [])),
  );
  const hundredths = apportion(
    members.map((held) => total(held.map((i) => weights[i]))),
    100,
  );
  return ASSET_CLASSES.flatMap((assetClass, k) => {
    const amount = total(members[k].map((i) => lines[i].amount));
    if (amount === 0) return [];
    const [largest] = members[k].toSorted((a, b) => weights[b] - weights[a]);
    const { colour } = lines[largest];
    return { asset: LABELS[assetClass], colour, share: hundredths[k] / 100, amount };
  });
}
