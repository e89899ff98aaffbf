import { apportion } from "@/lib/format/apportion";
import { percent } from "@/lib/locale/formats";
import type { Part } from "@/lib/market/fund-table/on-market";

/** To whole percents that add up. */
export function inPercents(parts: Part[]): Part[] {
  const hundredths = apportion(
    parts.map(({ share }) => share),
    100,
  );
  return parts.map(({ asset }, k) => ({ asset, share: hundredths[k] / 100 }));
}

/** "US bonds", or "86% US large companies; 14% US small companies". An asset's name may have commas. */
export function describeParts(parts: Part[]): string {
  if (parts.length <= 1) return parts[0]?.asset ?? "";
  return inPercents(parts)
    .filter(({ share }) => share > 0)
    .map(({ asset, share }) => `${percent(share, 0)} ${asset}`)
    .join("; ");
}
