import { z } from "zod";
import type { Part } from "@/lib/market/fund-table/on-market";
import { total } from "@/lib/risk/vector";

/** The assets that a holding counts as, largest first. The shares sum to 1. */
const partSchema = z.object({ asset: z.string(), share: z.number() });
export const partsSchema = z.array(partSchema);
export const mappedPartsSchema = z
  .array(partSchema.extend({ assetId: z.string().optional() }))
  .describe("SymbolMapping.parts");

export const wholly = (asset: string): Part[] => (asset ? [{ asset, share: 1 }] : []);

/** What is stored has `parts` only where it counts as several assets. */
export function partsOf({ asset, parts }: { asset: string; parts?: Part[] }): Part[] {
  return parts ?? wholly(asset);
}

export function shareIn(parts: Part[], ...assets: string[]): number {
  return total(parts.map(({ asset, share }) => (assets.includes(asset) ? share : 0)));
}

export function isSameParts(a: Part[], b: Part[], within = 1e-9): boolean {
  return [...a, ...b].every(
    ({ asset }) => Math.abs(shareIn(a, asset) - shareIn(b, asset)) <= within,
  );
}

/** One return for each row, which has one for each of `assets`. */
export function blendOf(rows: number[][], assets: string[], parts: Part[]): number[] {
  const columns = parts.map(({ asset }) => assets.indexOf(asset));
  return rows.map((row) => total(parts.map(({ share }, k) => share * row[columns[k]])));
}
